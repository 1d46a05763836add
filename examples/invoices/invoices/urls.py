from django.conf import settings
from django.urls import path
from django.views.generic import TemplateView
from django.views.static import serve

from .form import InvoicePage, open_invoice
from .table import Invoices

urlpatterns = [
    path("", TemplateView.as_view(template_name="invoices.html")),
    path("api/invoices", Invoices.as_view()),
    path("api/invoices/remind", Invoices.as_view(action="remind")),
    path("invoices/new", InvoicePage.as_view()),
    path("invoices/open", open_invoice),
    path("invoices/<int:pk>", InvoicePage.as_view(), name="invoice"),
    path("static/<path:path>", serve, {"document_root": settings.APP / "static"}),
    path("cleat/<path:path>", serve, {"document_root": settings.CLEAT}),
]
