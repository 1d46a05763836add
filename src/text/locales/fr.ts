import { registerMessages } from '../../core/element/messages.js';

/** The built-in texts in French. They are machine-made. */
export const messages = {
  'action.stop': 'Arrêter',
  'action.waiting': 'Toujours en attente…',
  'error.unexpected': 'Une erreur est survenue. Veuillez réessayer.',
  'form.invalid': 'Vérifiez ce champ.',
  'form.named': '{label} : {message}',
  'form.minLength': 'C’est trop court. La longueur minimale est de {limit:number}.',
  'form.maxLength': 'C’est trop long. La longueur maximale est de {limit:number}.',
  'form.changed': 'Une réponse a changé pendant la vérification. Veuillez réessayer.',
  'dialog.accept': 'OK',
  'dialog.cancel': 'Annuler',
  'wizard.back': 'Précédent',
  'wizard.next': 'Suivant',
  'wizard.finish': 'Terminer',
  'wizard.cancel': 'Annuler',
  'wizard.steps': 'Étapes',
  'wizard.progress': 'Étape {number} sur {total}',
  'wizard.untitled': 'Étape {number}',
  'wizard.stepDone': '{label}, étape terminée',
  'wizard.stepInvalid': '{label}, contient des erreurs',
  'wizard.change': 'Modifier',
  'wizard.changePage': 'Modifier {label}',
  'wizard.rowField': 'Ligne {number}\u00a0: {label}',
  'wizard.yes': 'Oui',
  'wizard.no': 'Non',
  'wizard.unanswered': 'Sans réponse',
  'wizard.conflict':
    '{label} a été remplacé par « {theirs} » entre-temps. Votre réponse, « {yours} », est conservée.',
  'wizard.unplaced': 'Ces modifications n’ont pas pu être rétablies :',
  'wizard.removal': 'Supprimer cette ligne',
  'wizard.offerSent': 'Vous avez récemment envoyé des réponses depuis ce formulaire.',
  'wizard.offerOther': 'Il existe des réponses non enregistrées d’un autre formulaire.',
  'wizard.offerOlder':
    'Vos dernières réponses n’ont pas pu être enregistrées, mais les précédentes l’ont été.',
  'wizard.restore': 'Les rétablir',
  'wizard.discard': 'Abandonner mes modifications',
  'wizard.alreadySent':
    'Ces réponses ont déjà été envoyées. Appuyez de nouveau sur le bouton pour les renvoyer.',
  'tree.remove': 'Supprimer',
  'tree.rename': 'Renommer',
  'tree.undo': 'Annuler',
  'tree.redo': 'Rétablir',
  'tree.retry': 'Réessayer',
  'tree.filter': 'Rechercher',
  'tree.empty': 'Aucun élément',
  'tree.no-matches': 'Aucun résultat',
  'tree.loading': 'Chargement…',
  'tree.removed':
    '{0:count(one: "# élément supprimé", many: "# d’éléments supprimés", other: "# éléments supprimés")}',
  'tree.selected':
    '{0:count(0: "Aucun élément sélectionné", one: "# élément sélectionné", many: "# d’éléments sélectionnés", other: "# éléments sélectionnés")}',
  'tree.out-of-sight': '{selected} (dont {count:number} hors de vue)',
  'tree.clear': 'Désélectionner les éléments masqués',
  'tree.also-hidden':
    'La suppression inclurait aussi {0:count(one: "# élément masqué", many: "# d’éléments masqués", other: "# éléments masqués")} par la recherche.',
  'tree.not-removed':
    '{0:count(one: "# élément n’a pas été supprimé", many: "# d’éléments n’ont pas été supprimés", other: "# éléments n’ont pas été supprimés")}.',
  'tree.load-failed': 'Impossible de charger ce dossier.',
  'tree.long-search': 'Recherchez {count:number} caractères au plus.',
  'tree.required': 'Sélectionnez au moins un élément.',
  'tree.blank-label': 'Saisissez un nom.',
  'formset.add': 'Ajouter',
  'formset.remove': 'Supprimer',
  'formset.undo': 'Annuler',
  'formset.added': 'Ligne {number} ajoutée',
  'formset.removed': 'Ligne {number} supprimée',
  'formset.moved': 'Ligne déplacée en position {number}',
  'formset.restored': 'Ligne {number} rétablie',
};

registerMessages('fr', messages);
