const DIST = './node_modules/cleat-ui/dist';

/** An example as a page of its own, for a folder in which Cleat is installed. */
export function wholePage(example: string, title: string): string {
  const imports = {
    'cleat-ui': `${DIST}/cleat.min.js`,
    ...(example.includes("'cleat-ui/catalogs'") && {
      'cleat-ui/catalogs': `${DIST}/catalogs.min.js`,
    }),
  };
  const map = JSON.stringify({ imports }, null, 2).replaceAll('\n', '\n  ');
  // The example is not indented, since that would change the text of a <textarea>.
  return `<!doctype html>
<!-- Save this beside your node_modules, and open it through a web server. -->
<html lang="en">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width" />
<title>${title}</title>
<link rel="stylesheet" href="${DIST}/fields.css" />
<script type="importmap">
  ${map}
</script>
<script type="module" src="${DIST}/cleat.min.js"></script>
<body style="font-family: system-ui, sans-serif">

${example}

</body>
</html>`;
}
