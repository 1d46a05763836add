from django.conf import settings
from django.urls import path, re_path
from django.views.static import serve

from . import views

REPOSITORY = settings.HERE.parents[2]

urlpatterns = [
    path("", views.list_orders, name="orders"),
    path("orders/new/", views.edit_order, name="new-order"),
    path("orders/<int:pk>/", views.edit_order, name="order"),
    # A real project copies cleat.min.js and pending.css among its static files.
    path("cleat/<path:path>", serve, {"document_root": REPOSITORY / "dist"}),
    path("static/<path:path>", serve, {"document_root": settings.HERE / "static"}),
    re_path(
        r"^look/(?P<path>\w+\.css)$", serve, {"document_root": REPOSITORY / "examples/sign-up"}
    ),
]
