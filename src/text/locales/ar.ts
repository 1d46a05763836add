import { registerMessages } from '../../core/element/messages.js';

/** The built-in texts in Arabic. They are machine-made. */
export const messages = {
  'action.stop': 'إيقاف',
  'error.unexpected': 'حدث خطأ ما. يُرجى المحاولة مرة أخرى.',
  'form.invalid': 'تحقق من هذا الحقل.',
  'dialog.accept': 'موافق',
  'dialog.cancel': 'إلغاء',
  'wizard.back': 'السابق',
  'wizard.next': 'التالي',
  'wizard.finish': 'إنهاء',
  'wizard.cancel': 'إلغاء',
  'wizard.steps': 'الخطوات',
  'wizard.progress': 'الخطوة {number} من {total}',
  'wizard.untitled': 'الخطوة {number}',
  'wizard.stepDone': '{label}، مكتملة',
  'wizard.stepInvalid': '{label}، بها أخطاء',
  'wizard.change': 'تغيير',
  'wizard.changePage': 'تغيير {label}',
  'wizard.rowField': 'الصف {number}: {label}',
  'wizard.yes': 'نعم',
  'wizard.no': 'لا',
  'wizard.unanswered': 'بلا إجابة',
  'tree.remove': 'إزالة',
  'tree.rename': 'إعادة تسمية',
  'tree.undo': 'تراجع',
  'tree.redo': 'إعادة',
  'tree.retry': 'إعادة المحاولة',
  'tree.filter': 'بحث',
  'tree.empty': 'لا توجد سجلات',
  'tree.no-matches': 'لا توجد نتائج مطابقة',
  'tree.loading': 'جارٍ التحميل…',
  'tree.removed':
    '{0:count(zero: "لم يتم حذف أي سجل", one: "تم حذف سجل واحد", two: "تم حذف سجلين", few: "تم حذف # سجلات", many: "تم حذف # سجلًا", other: "تم حذف # سجل")}',
  'tree.selected':
    '{0:count(zero: "لم يتم تحديد أي سجل", one: "تم تحديد سجل واحد", two: "تم تحديد سجلين", few: "تم تحديد # سجلات", many: "تم تحديد # سجلًا", other: "تم تحديد # سجل")}',
  'tree.out-of-sight': '{selected} (غير الظاهر منها: {count:number})',
  'tree.clear': 'إلغاء تحديد المخفي',
  'tree.also-hidden':
    '{0:count(zero: "لن تحذف الإزالة أي سجل يخفيه البحث", one: "ستحذف الإزالة أيضًا سجلًا واحدًا يخفيه البحث", two: "ستحذف الإزالة أيضًا سجلين يخفيهما البحث", few: "ستحذف الإزالة أيضًا # سجلات يخفيها البحث", many: "ستحذف الإزالة أيضًا # سجلًا يخفيها البحث", other: "ستحذف الإزالة أيضًا # سجل يخفيها البحث")}.',
  'tree.not-removed':
    '{0:count(zero: "لم يبق أي سجل", one: "لم يتم حذف سجل واحد", two: "لم يتم حذف سجلين", few: "لم يتم حذف # سجلات", many: "لم يتم حذف # سجلًا", other: "لم يتم حذف # سجل")}.',
  'tree.load-failed': 'تعذر تحميل هذا المجلد.',
  'tree.long-search': 'الحد الأقصى لعدد أحرف البحث هو {count:number}.',
  'tree.required': 'حدد سجلًا واحدًا على الأقل.',
  'tree.blank-label': 'أدخل اسمًا.',
  'formset.add': 'إضافة',
  'formset.remove': 'إزالة',
  'formset.undo': 'تراجع',
  'formset.added': 'تمت إضافة الصف {number}',
  'formset.removed': 'تمت إزالة الصف {number}',
  'formset.moved': 'تم نقل الصف إلى الموضع {number}',
  'formset.restored': 'تمت استعادة الصف {number}',
};

registerMessages('ar', messages);
