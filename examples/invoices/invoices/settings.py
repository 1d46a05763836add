"""The least that the example needs. It has no sign-in, so it is not for a public server."""

import os
import secrets
from pathlib import Path

APP = Path(__file__).resolve().parent
# Cleat's `dist`. A real project copies it among its static files.
CLEAT = os.environ.get("CLEAT", APP / "../../../dist")

SECRET_KEY = secrets.token_hex()
ALLOWED_HOSTS = ["127.0.0.1"]
DEBUG = True
INSTALLED_APPS = ["invoices"]
ROOT_URLCONF = "invoices.urls"
MIDDLEWARE = ["django.middleware.csrf.CsrfViewMiddleware"]
TEMPLATES = [{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}]
DEFAULT_AUTO_FIELD = "django.db.models.AutoField"
# A paste of 100,000 cells is one request.
DATA_UPLOAD_MAX_MEMORY_SIZE = 50_000_000
DATABASES = {
    "default": {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": os.environ.get("DATABASE", APP.parent / "invoices.sqlite3"),
        # How many seconds a save waits for the one before it.
        "OPTIONS": {"timeout": 30},
    }
}
