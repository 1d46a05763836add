// Stands in for DOM Testing Library in the bundled copy of user-event.
const config = {
  asyncWrapper: (action) => action(),
  eventWrapper: (action) => action(),
  getElementError: (message) => new Error(message),
};

export const getConfig = () => config;
