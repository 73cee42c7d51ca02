/** The SQL that Android's convenience methods stand for. */
import { IllegalArgumentException } from '@java/lang/exceptions';

export type Clause = string | null;

const CONFLICTS = ['', ' OR ROLLBACK', ' OR ABORT', ' OR FAIL', ' OR IGNORE', ' OR REPLACE'];
export const Conflict = { none: 0, replace: 5 };

const clause = (keyword: string, text: Clause) => (text ? ` ${keyword} ${text}` : '');

export const quoted = (text: string) => `'${text.replaceAll("'", "''")}'`;

export function selectText(
  distinct: boolean,
  tables: Clause,
  columns: Clause[] | null,
  where: Clause,
  groupBy: Clause = null,
  having: Clause = null,
  order: Clause = null,
  limit: Clause = null,
): string {
  if (having && !groupBy)
    throw new IllegalArgumentException(
      'HAVING clauses are only permitted when using a groupBy clause',
    );
  if (limit && !/^\s*-?\d+\s*((,|offset)\s*\d+\s*)?$/i.test(limit))
    throw new IllegalArgumentException(`invalid LIMIT clauses:${limit}`);
  const chosen = columns?.filter((column) => column !== null).join(', ') || '*';
  return `SELECT ${distinct ? 'DISTINCT ' : ''}${chosen} FROM ${tables}${clause('WHERE', where)}${clause('GROUP BY', groupBy)}${clause('HAVING', having)}${orderText(order, limit)}`;
}

export const orderText = (order: Clause, limit: Clause) =>
  clause('ORDER BY', order) + clause('LIMIT', limit);

export function insertText(
  table: string,
  columns: string[],
  conflict = 0,
  nullColumn: Clause = null,
): string {
  const values =
    columns.length > 0
      ? `(${columns.join(',')}) VALUES (${columns.map(() => '?').join(',')})`
      : `(${nullColumn}) VALUES (NULL)`;
  return `INSERT${CONFLICTS[conflict]} INTO ${table}${values}`;
}

export function updateText(table: string, columns: string[], where: Clause, conflict = 0): string {
  if (columns.length === 0) throw new IllegalArgumentException('Empty values');
  return `UPDATE${CONFLICTS[conflict]} ${table} SET ${columns.map((column) => `${column}=?`).join(',')}${clause('WHERE', where)}`;
}

export const deleteText = (table: string, where: Clause) =>
  `DELETE FROM ${table}${clause('WHERE', where)}`;

/** Both conditions, of which either may be missing. */
export function bothOf(first: Clause, second: Clause): Clause {
  return first && second ? `(${first}) AND (${second})` : first || second;
}
