function cookie(name: string): string | undefined {
  const value = document.cookie.split('; ').find((it) => it.startsWith(`${name}=`));
  return value && decodeURIComponent(value.slice(name.length + 1));
}

const attribute = (selector: string, name: string): string | undefined =>
  document.querySelector(selector)?.getAttribute(name) ?? undefined;

/** The page's CSRF token, under the header that its framework reads. */
export function csrfHeaders(): Record<string, string> {
  const tokens = {
    // Django. Its cookie changes at each sign-in, and so is newer than the page.
    'X-CSRFToken': cookie('csrftoken') ?? attribute('input[name=csrfmiddlewaretoken]', 'value'),
    // Rails and Laravel.
    'X-CSRF-Token':
      attribute('meta[name=csrf-token]', 'content') ?? attribute('input[name=_token]', 'value'),
    // Laravel's cookie.
    'X-XSRF-TOKEN': cookie('XSRF-TOKEN'),
  };
  return Object.fromEntries(Object.entries(tokens).filter((it): it is [string, string] => !!it[1]));
}
