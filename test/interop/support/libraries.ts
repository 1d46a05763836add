// The tags that load each library from this package, for the head of a test's page.

const PACKAGES = '/test/interop/node_modules';

const script = (path: string): string => `<script src="${PACKAGES}/${path}"></script>`;
const module = (path: string): string =>
  `<script type="module" src="${PACKAGES}/${path}"></script>`;
const sheet = (path: string): string => `<link rel="stylesheet" href="${PACKAGES}/${path}">`;

const WEB_AWESOME = '@awesome.me/webawesome/dist-cdn';
const WEB_AWESOME_FIELDS = ['input', 'textarea', 'select', 'option', 'checkbox', 'switch'];

export const LIBRARIES = {
  htmx2: script('htmx2/dist/htmx.js'),
  htmx4: script('htmx4/dist/htmx.js'),
  idiomorph: script('idiomorph/dist/idiomorph.js'),
  /** Gives htmx 2 `hx-swap="morph"`, under `hx-ext="morph"`. List it after `htmx2`. */
  idiomorphForHtmx2: script('idiomorph/dist/idiomorph-ext.js'),
  turbo: script('@hotwired/turbo/dist/turbo.es2017-umd.js'),
  tomSelect:
    sheet('tom-select/dist/css/tom-select.css') +
    script('tom-select/dist/js/tom-select.complete.js'),
  jquery: script('jquery/dist/jquery.js'),
  select2:
    sheet('select2/dist/css/select2.css') +
    script('jquery/dist/jquery.js') +
    script('select2/dist/js/select2.js'),
  flatpickr: sheet('flatpickr/dist/flatpickr.css') + script('flatpickr/dist/flatpickr.js'),
  ckeditor:
    sheet('ckeditor5/dist/browser/ckeditor5.css') +
    script('ckeditor5/dist/browser/ckeditor5.umd.js'),
  webAwesome:
    sheet(`${WEB_AWESOME}/styles/themes/default.css`) +
    WEB_AWESOME_FIELDS.map((name) => module(`${WEB_AWESOME}/components/${name}/${name}.js`)).join(
      '',
    ),
} as const;

export type Library = keyof typeof LIBRARIES;
