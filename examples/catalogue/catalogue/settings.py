"""The least that the catalogue needs. It has no sign-in, so it is not for a public server."""

import os
import secrets
import sys
from pathlib import Path

APP = Path(__file__).resolve().parent
# The products use the `endpoint.py` of the invoices. In your project, copy that file into the app.
sys.path.append(str(APP.parents[1] / "invoices"))

SECRET_KEY = secrets.token_hex()
ALLOWED_HOSTS = ["127.0.0.1"]
DEBUG = True
INSTALLED_APPS = ["catalogue", "invoices"]
ROOT_URLCONF = "catalogue.urls"
MIDDLEWARE = [
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
]
LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("de", "German"), ("ar", "Arabic")]
TEMPLATES = [{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}]
DEFAULT_AUTO_FIELD = "django.db.models.AutoField"
DATABASES = {
    "default": {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": os.environ.get("DATABASE", APP.parent / "catalogue.sqlite3"),
        # How many seconds a save waits for the one before it.
        "OPTIONS": {"timeout": 30},
    }
}
