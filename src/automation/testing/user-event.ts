// The build puts the library itself in this module, so that it loads with no bundler.
export { userEvent } from '@testing-library/user-event';
