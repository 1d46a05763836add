"""Serves the order form on loopback, from a SQLite file that it makes and fills on the first run.

Run `npm run examples:django`. With Django installed and Cleat built, `python3 serve.py` does too.
PORT and DATABASE choose the port and the file.
"""

import os

from django.core.management import call_command
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.core.wsgi import get_wsgi_application


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "shop.settings"
    application = get_wsgi_application()
    call_command("migrate", run_syncdb=True, verbosity=0)
    # Models can be imported only once Django is set up.
    from shop.sample import fill_if_empty

    fill_if_empty()
    address = ("127.0.0.1", int(os.environ.get("PORT", "8002")))
    server = ThreadedWSGIServer(address, WSGIRequestHandler)
    server.set_app(application)
    print(f"Open http://127.0.0.1:{server.server_address[1]}", flush=True)
    server.serve_forever()


if __name__ == "__main__":
    main()
