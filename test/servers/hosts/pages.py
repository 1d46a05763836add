"""Django on loopback: Cleat under fingerprinted names at /assets, and many ticks at /ticks."""

import json
import os
import secrets

import django
from django.conf import settings
from django.core.management import call_command
from django.core.servers import basehttp
from django.core.wsgi import get_wsgi_application
from django.http import HttpResponse
from django.template import Context, Template
from django.urls import path
from django.views.static import serve

COLLECTED = os.environ["DATABASE"]
STORAGE = "django.contrib.staticfiles.storage.ManifestStaticFilesStorage"
ASSETS = """{% load static %}<!doctype html><html lang="de">
<script type="module" src="{% static 'locales/de.min.js' %}"></script>
<script type="module" src="{% static 'cleat.min.js' %}"></script><cleat-tree></cleat-tree>"""
TICKS = """{% load static %}<!doctype html>
<script type="module" src="{% static 'cleat.min.js' %}"></script>
<form method="post">
<cleat-tree selection="checkbox" name="ids" submit-as="{{ as }}" items="{{ items }}">
</cleat-tree><button id="save">Save</button></form>"""

settings.configure(
    SECRET_KEY=secrets.token_hex(),
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=["django.contrib.staticfiles"],
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates"}],
    STATIC_URL="/static/",
    STATIC_ROOT=COLLECTED,
    STATICFILES_DIRS=["dist"],
    STORAGES={"staticfiles": {"BACKEND": STORAGE}},
)
django.setup()


def ticks(request):
    if request.method == "POST":
        values = request.POST.getlist("ids")
        return HttpResponse(f"{len(json.loads(values[0]) if len(values) == 1 else values)} ids")
    count = int(request.GET["count"])
    items = [{"id": it, "label": str(it), "selected": True} for it in range(count)]
    values = {"as": request.GET.get("as", "auto"), "items": json.dumps(items)}
    return HttpResponse(Template(TICKS).render(Context(values)))


urlpatterns = [
    path("assets", lambda request: HttpResponse(Template(ASSETS).render(Context()))),
    path("ticks", ticks),
    path("static/<path:path>", serve, {"document_root": COLLECTED}),
]

folders = ["automation", "cjs", "core", "elements", "services", "text"]
call_command("collectstatic", interactive=False, verbosity=0, ignore_patterns=folders)
with basehttp.ThreadedWSGIServer(("127.0.0.1", 0), basehttp.WSGIRequestHandler) as server:
    server.set_app(get_wsgi_application())
    print(f"Open http://127.0.0.1:{server.server_port}", flush=True)
    server.serve_forever()
