const PRODUCTS = ['Green tea', 'Coffee', 'Cocoa', 'Biscuits', 'Honey', 'Oat milk'];

export const orderLine = (index) => ({
  sku: `A${index + 1}`,
  name: PRODUCTS[index % PRODUCTS.length],
  qty: [1, 12, 3, 1200][index % 4],
  price: 2.5 + index * 1.25,
});
export const order = (length) => Array.from({ length }, (_, index) => orderLine(index));
