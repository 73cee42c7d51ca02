import java.math.*;
import java.util.*;

public class Main {
  public static void main(String[] args) {
    BigInteger modulus = new BigInteger("1000000007");
    for (String text : "0 -1 128 -129 123456789012345678901234567890 -18446744073709551616".split(" ")) {
      BigInteger n = new BigInteger(text);
      show(n, n.hashCode(), n.bitLength(), n.bitCount(), n.getLowestSetBit(), Arrays.toString(n.toByteArray()), new BigInteger(n.toByteArray()), n.toString(36), n.intValue(), n.floatValue(), n.shiftRight(3), n.mod(modulus), n.divideAndRemainder(BigInteger.TEN), n.modPow(modulus, BigInteger.valueOf(999)), n.gcd(BigInteger.valueOf(360)), n.flipBit(70), n.abs().nextProbablePrime());
    }
    show(BigInteger.TEN.modInverse(modulus), new BigInteger(70, new Random(1)), BigInteger.valueOf(2).pow(127).subtract(BigInteger.ONE).isProbablePrime(20), new BigInteger(1, new byte[] {-1, 0}));
    MathContext five = new MathContext(5);
    for (String text : "0 0.00 0E+4 1.50 -2.5 1E+3 123456.789 -0.00000012345 999999.5 .5e-1".split(" ")) {
      BigDecimal d = new BigDecimal(text);
      show(d, d.toPlainString(), d.toEngineeringString(), d.precision(), d.scale(), d.hashCode(), d.stripTrailingZeros(), d.round(five), d.movePointLeft(2), d.movePointRight(2), d.doubleValue(), d.longValue(), d.pow(2));
      show(d.divide(new BigDecimal("0.8")), d.divide(new BigDecimal(7), five), d.divide(new BigDecimal(2), five), d.divide(new BigDecimal(3), 3, RoundingMode.UP), d.divideAndRemainder(new BigDecimal("0.7")), d.add(new BigDecimal("0.1")), d.compareTo(new BigDecimal("1.5")));
    }
    for (RoundingMode mode : RoundingMode.values()) {
      try {
        show(mode, new BigDecimal("2.5").setScale(0, mode), new BigDecimal("-3.5").setScale(0, mode), new BigDecimal("-0.01").setScale(1, mode.ordinal()));
      } catch (ArithmeticException e) {
        show(e);
      }
    }
    show(new BigDecimal(0.1), BigDecimal.valueOf(0.1), BigDecimal.valueOf(1e10), BigDecimal.valueOf(1234, 2), new BigDecimal(2).pow(-3, MathContext.DECIMAL32), MathContext.DECIMAL64);
    for (int i = 0; i < 7; i++) {
      try {
        switch (i) {
          case 0: BigDecimal.ONE.divide(new BigDecimal(3)); break;
          case 1: BigDecimal.ONE.divide(BigDecimal.ZERO); break;
          case 2: new BigDecimal("1x"); break;
          case 3: new BigDecimal("1.5").intValueExact(); break;
          case 4: BigInteger.ONE.divide(BigInteger.ZERO); break;
          case 5: new BigInteger("12a"); break;
          case 6: BigInteger.TEN.modInverse(BigInteger.valueOf(4)); break;
        }
        show(i, "no error");
      } catch (RuntimeException e) {
        show(e);
      }
    }
  }

  static void show(Object... values) {
    StringBuilder line = new StringBuilder();
    for (Object value : values) {
      line.append(value instanceof Object[] ? java.util.Arrays.toString((Object[]) value) : value).append(" | ");
    }
    // Escapes keep the expected output in ASCII.
    StringBuilder escaped = new StringBuilder();
    for (char c : line.substring(0, line.length() - 3).toCharArray()) {
      if (c < 127 && c >= 32) escaped.append(c);
      else escaped.append('<').append(Integer.toHexString(c)).append('>');
    }
    System.out.println(escaped);
  }
}
