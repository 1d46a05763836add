import json

from django import forms
from django.http import QueryDict

from .models import Line, Order


class TreeInput(forms.MultipleHiddenInput):
    """Reads the one field of a tree with `submit-as="json"`. Django refuses over 1,000 fields."""

    def value_from_datadict(self, data: QueryDict, files: object, name: str) -> object:
        text = data.get(name, "[]")
        try:
            return json.loads(text)
        except ValueError:
            return text  # The field then says that this is no list.


class OrderForm(forms.ModelForm):
    class Meta:
        model = Order
        fields = ["customer", "categories"]
        widgets = {"categories": TreeInput}


class BaseLineFormSet(forms.BaseInlineFormSet):
    def save_in_order(self) -> None:
        """Saves the lines, each with the position that its ORDER field gives it."""
        self.save()
        for position, form in enumerate(self.ordered_forms, start=1):
            form.instance.position = position
            form.instance.save(update_fields=["position"])


LineFormSet = forms.inlineformset_factory(
    Order,
    Line,
    formset=BaseLineFormSet,
    fields=["product", "quantity"],
    extra=0,
    min_num=1,
    max_num=10,
    validate_min=True,
    validate_max=True,
    can_order=True,
)
