/** Answers `/echo?body=…&status=…&type=…&location=…` with just that, so that tests can fetch real responses. */
export function mockServerPlugin() {
  return {
    name: 'mock-server',
    serverStart({ app }) {
      app.use((context, next) => {
        if (context.path !== '/echo') return next();
        context.body = context.query.body ?? '';
        context.status = Number(context.query.status ?? 200);
        if (context.query.type) context.type = context.query.type;
        if (context.query.location) context.set('location', context.query.location);
      });
    },
  };
}
