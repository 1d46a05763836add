"""Serves the catalogue on loopback, from a SQLite file that it makes and fills on the first run.

Run `npm run examples:catalogue`. With Django installed and Cleat built, `python3 serve.py` does
too. PORT and DATABASE choose the port and the file.
"""

import os

import django
from django.core.management import call_command
from django.core.servers import basehttp
from django.core.wsgi import get_wsgi_application

os.environ["DJANGO_SETTINGS_MODULE"] = "catalogue.settings"
django.setup()
call_command("migrate", run_syncdb=True, verbosity=0)
call_command("fill_catalogue")

port = int(os.environ.get("PORT", "8003"))
with basehttp.ThreadedWSGIServer(("127.0.0.1", port), basehttp.WSGIRequestHandler) as server:
    server.set_app(get_wsgi_application())
    print(f"Open http://127.0.0.1:{server.server_port}", flush=True)
    server.serve_forever()
