from django import forms

from .models import Category, Product, Variant
from .outline import Outline
from .translation import texts


class ProductForm(forms.ModelForm):
    class Meta:
        model = Product
        fields = ["name", "category", "price", "available"]

    def clean_category(self) -> Category:
        category = self.cleaned_data["category"]
        if category.pk not in Outline().shown:
            raise forms.ValidationError(texts()["gone"])
        return category


class BaseVariantFormSet(forms.BaseInlineFormSet):
    def clean(self) -> None:
        names = set()
        for form in self.forms:
            name = form.cleaned_data.get("name", "")
            if name and name.casefold() in names:
                form.add_error("name", texts()["name_taken"].format(name=name))
            names.add(name.casefold())


VariantFormSet = forms.inlineformset_factory(
    Product,
    Variant,
    formset=BaseVariantFormSet,
    fields=["name", "stock"],
    extra=0,
    min_num=1,
    max_num=20,
    validate_min=True,
    validate_max=True,
    can_delete=False,
)
