/** A model as JSON in which each family is an object of objects, by its indices. */
import { splitElementName } from '../../cnf/families.js';
import type { Variables } from '../../cnf/variables.js';
import { unquoted } from '../../formula/spelling.js';
import { valueOfColumn, type Columns, type Row } from './columns.js';

/** A leaf is a column. An object would put its keys in another order. */
type Tree = Map<string, Tree | number>;

function treeOf({ families = [], coded = [] }: Variables, columns: Columns): Tree {
  const labels = Array.from({ length: columns.count }, (_, column) => columns.label(column));
  const taken = new Set(labels);
  // A family and a variable can share a name, and so its elements keep theirs.
  const nested = new Set([...families, ...coded].map(({ name }) => name).filter((name) => !taken.has(name)));
  const root: Tree = new Map();
  labels.forEach((label, column) => {
    const element = splitElementName(label);
    // The symbol "1" loses its quotes only once it is known that the number is no index beside it.
    const keyOf = (index: string): string => (/^"(?!-?\d+")/.test(index) ? unquoted(index) : index);
    const keys =
      element && nested.has(element.name) ? [element.name, ...element.indices.map(keyOf)] : [label];
    let tree = root;
    for (const key of keys.slice(0, -1)) tree = (tree.get(key) ?? tree.set(key, new Map()).get(key)) as Tree;
    tree.set(keys[keys.length - 1], column);
  });
  return root;
}

export function nestedWriter(variables: Variables, columns: Columns): (values: Row) => Generator<string> {
  const root = treeOf(variables, columns);
  function* write(tree: Tree, values: Row): Generator<string> {
    let before = '{';
    for (const [key, part] of tree) {
      const isNumberLike = /^"-?\d+"$/.test(key) && tree !== root && !tree.has(unquoted(key));
      yield `${before}${JSON.stringify(isNumberLike ? unquoted(key) : key)}: `;
      if (typeof part === 'number') yield JSON.stringify(valueOfColumn(columns, part, values[part]));
      else yield* write(part, values);
      before = ', ';
    }
    yield tree.size > 0 ? '}' : '{}';
  }
  return (values) => write(root, values);
}
