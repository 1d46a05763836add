from django.conf import settings
from django.conf.urls.i18n import i18n_patterns
from django.urls import path
from django.views.static import serve

from . import views
from .categories import Categories, show_contents
from .products import Products

urlpatterns = [
    # The endpoints are under /de/ and /ar/ too, so that they refuse in the page's language.
    *i18n_patterns(
        path("", views.show_page, name="page"),
        path("api/categories", Categories.as_view()),
        path("api/categories/<int:id>/contents", show_contents),
        path("api/products", Products.as_view()),
        path("api/new-product", views.add_product),
        prefix_default_language=False,
    ),
    path("static/<path:path>", serve, {"document_root": settings.APP / "static"}),
    # A real project copies Cleat's `dist` among its static files.
    path("cleat/<path:path>", serve, {"document_root": settings.APP.parents[2] / "dist"}),
]
