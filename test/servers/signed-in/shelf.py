"""A tree behind Django's own sign-in, on loopback. The argument says where the CSRF secret is."""

import json
import os
import secrets
import sys
from pathlib import Path

import django
from django.conf import settings
from django.contrib.auth import get_user_model
from django.contrib.auth.decorators import login_required
from django.core.management import call_command
from django.core.servers import basehttp
from django.core.wsgi import get_wsgi_application
from django.http import HttpResponse, JsonResponse
from django.template import RequestContext, Template
from django.urls import path
from django.utils.module_loading import import_string
from django.views.static import serve

MODES = {
    "cookie": {},
    "http-only": {"CSRF_COOKIE_HTTPONLY": True},
    "renamed": {"CSRF_COOKIE_NAME": "shelf_token"},
    "session": {"CSRF_USE_SESSIONS": True},
}
LOGIN = (
    '<!doctype html><form method="post">{% csrf_token %}{{ form }}<button>Sign in</button></form>'
)
SHELF = """<!doctype html><html lang="en"><script type="module" src="/cleat.min.js"></script>
{% csrf_token %}<cleat-tree label="Shelf" endpoint="/shelf/items" renamable></cleat-tree>"""
SAVED = Path(os.environ["DATABASE"])

settings.configure(
    SECRET_KEY=secrets.token_hex(),
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=[f"django.contrib.{it}" for it in ("auth", "contenttypes", "sessions")],
    MIDDLEWARE=[
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
    ],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": f"{SAVED}.sqlite3"}},
    TEMPLATES=[
        {
            "BACKEND": "django.template.backends.django.DjangoTemplates",
            "OPTIONS": {"loaders": [("django.template.loaders.locmem.Loader", {"login": LOGIN})]},
        }
    ],
    PASSWORD_HASHERS=["django.contrib.auth.hashers.MD5PasswordHasher"],
    LOGIN_URL="/login",
    LOGIN_REDIRECT_URL="/shelf",
    **MODES[sys.argv[1]],
)
django.setup()

# Its module needs the models, and so can be imported only now.
LoginView = import_string("django.contrib.auth.views.LoginView")


@login_required
def shelf(request):
    return HttpResponse(Template(SHELF).render(RequestContext(request)))


@login_required
def items(request):
    if request.method != "POST":
        return JsonResponse([{"id": 1, "label": "Tea"}], safe=False)
    key = request.headers["Idempotency-Key"]
    SAVED.write_text(json.dumps({"key": key, "body": json.loads(request.body)}))
    return HttpResponse("OK")


urlpatterns = [
    path("login", LoginView.as_view(template_name="login")),
    path("shelf", shelf),
    path("shelf/items", items),
    path("cleat.min.js", serve, {"path": "cleat.min.js", "document_root": "dist"}),
]

call_command("migrate", verbosity=0)
get_user_model().objects.create_user("user", password="secret")
with basehttp.ThreadedWSGIServer(("127.0.0.1", 0), basehttp.WSGIRequestHandler) as server:
    server.set_app(get_wsgi_application())
    print(f"Open http://127.0.0.1:{server.server_port}", flush=True)
    server.serve_forever()
