const PRODUCTS = 20_000;
const KINDS = {
  Kitchen: ['Kettle', 'Pan', 'Whisk', 'Toaster'],
  Dining: ['Plate', 'Bowl', 'Mug', 'Teapot'],
  Lighting: ['Lamp', 'Lantern', 'Pendant'],
  Office: ['Desk', 'Chair', 'Notebook'],
  Garden: ['Planter', 'Spade', 'Hammock'],
};
const STYLES = ['Classic', 'Compact', 'Modern', 'Nordic', 'Rustic'];

/** Three levels of categories, and the products of the last level. */
export function catalogueData() {
  const categories = [];
  const add = (label, parent) => categories.push({ id: categories.length + 1, label, parent });
  const shelves = Object.entries(KINDS).flatMap(([name, kinds]) => {
    const department = add(name, null);
    return kinds.flatMap((kind) => {
      const parent = add(`${kind}s`, department);
      const names = STYLES.map((style) => `${style} ${kind.toLowerCase()}`);
      return names.map((product) => ({ product, category: add(`${product}s`, parent) }));
    });
  });
  const products = Array.from({ length: PRODUCTS }, (_, at) => {
    const { product, category } = shelves[(at * 37) % shelves.length];
    return {
      id: at + 1,
      parent: null,
      category,
      label: `${product} ${100 + Math.floor(at / shelves.length)}`,
      price: (((at * 7907) % 4999) * 10 + 199) / 100,
      stock: (at * 613) % 251,
      available: new Date(Date.UTC(2024, 0, 1 + ((at * 37) % 1000))).toISOString().slice(0, 10),
    };
  });
  return { categories, products };
}
