export const median = (values) =>
  [...values].sort((first, second) => first - second)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
