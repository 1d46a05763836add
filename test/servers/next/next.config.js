// Lit is in the project's own `node_modules`.
export default { turbopack: { root: `${import.meta.dirname}/../../..` } };
