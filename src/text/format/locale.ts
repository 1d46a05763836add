import { BoundedCache } from './bounded-cache.js';

const locales = new BoundedCache<Locale>(100);

/** Reads `en_GB` and `de_DE.UTF-8` too. */
function wellFormedTag(written: string): string {
  try {
    return Intl.getCanonicalLocales(written.trim().split(/[.@]/)[0].replaceAll('_', '-'))[0];
  } catch {
    return 'en';
  }
}

/** A language and its `Intl` objects, which are slow to make and so are kept. */
export class Locale {
  /**
   * The tags for `Intl`, which uses the first that it supports. English comes last, or `Intl` would
   * fall back to the machine's locale.
   */
  readonly tags: readonly string[];
  readonly #made = new BoundedCache<unknown>(100);

  private constructor(written: string) {
    this.tags = [wellFormedTag(written), 'en'];
  }

  static of(written = 'en'): Locale {
    return locales.get(written) ?? locales.keep(written, new Locale(written));
  }

  /** The one `Intl` object of this kind with these options. */
  intl<Made, Options>(
    Kind: new (tags: string[], options?: Options) => Made,
    options?: NoInfer<Options>,
  ): Made {
    const key = Kind.name + JSON.stringify(options);
    return (this.#made.get(key) ?? this.#made.keep(key, new Kind([...this.tags], options))) as Made;
  }
}
