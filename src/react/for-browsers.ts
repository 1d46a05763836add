// Under Vitest, `@lit/react` resolves to its build for servers, which sets no properties. So
// Cleat's build puts the one for browsers in this file.
export { createComponent as createInBrowser } from '@lit/react';
