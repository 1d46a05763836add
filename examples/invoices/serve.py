"""Serves the invoices on loopback, from a SQLite file that it makes and fills on the first run."""

import os

import django
from django.core.management import call_command
from django.core.servers import basehttp
from django.core.wsgi import get_wsgi_application

os.environ["DJANGO_SETTINGS_MODULE"] = "invoices.settings"
django.setup()

from invoices.sample import fill  # noqa: E402 (models need the setup above)

call_command("migrate", run_syncdb=True, verbosity=0)
fill(int(os.environ.get("INVOICES", "300000")))

port = int(os.environ.get("PORT", "8004"))
with basehttp.ThreadedWSGIServer(("127.0.0.1", port), basehttp.WSGIRequestHandler) as server:
    server.set_app(get_wsgi_application())
    print(f"Open http://127.0.0.1:{server.server_port}", flush=True)
    server.serve_forever()
