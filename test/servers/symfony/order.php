<?php
// An order with lines, on Symfony's CollectionType and its Twig form theme.

declare(strict_types=1);

use Symfony\Bridge\Twig\Extension\{FormExtension, TranslationExtension};
use Symfony\Bridge\Twig\Form\TwigRendererEngine;
use Symfony\Component\Form\{AbstractType, FormBuilderInterface, FormRenderer, Forms};
use Symfony\Component\Form\Extension\Core\Type\{CollectionType, FormType, TextType};
use Symfony\Component\Form\Extension\Validator\ValidatorExtension;
use Symfony\Component\Validator\{Constraints\NotBlank, Validation};
use Twig\{Environment, Loader\FilesystemLoader, RuntimeLoader\FactoryRuntimeLoader};

if (parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH) !== '/order') {
    return false;
}
require __DIR__ . '/../php/store.php';
require 'Symfony/Component/Form/autoload.php';
require 'Symfony/Component/Validator/autoload.php';
require 'Symfony/Bridge/Twig/autoload.php';

class LineType extends AbstractType
{
    public function buildForm(FormBuilderInterface $builder, array $options): void
    {
        $builder->add('sku', TextType::class, ['required' => false, 'constraints' => new NotBlank()]);
    }
}

function render(array $variables): string
{
    $themes = dirname((new ReflectionClass(FormExtension::class))->getFileName(), 2) . '/Resources/views/Form';
    $twig = new Environment(new FilesystemLoader([__DIR__, $themes]));
    $renderer = new FormRenderer(new TwigRendererEngine(['form_div_layout.html.twig'], $twig));
    $twig->addRuntimeLoader(new FactoryRuntimeLoader([FormRenderer::class => fn () => $renderer]));
    $twig->setExtensions([new FormExtension(), new TranslationExtension()]);
    return $twig->render('order.html.twig', $variables);
}

$lines = loadLines();
$form = Forms::createFormFactoryBuilder()
    ->addExtension(new ValidatorExtension(Validation::createValidator()))
    ->getFormFactory()
    ->createNamedBuilder('order', FormType::class, ['lines' => $lines])
    ->add('lines', CollectionType::class, ['entry_type' => LineType::class, 'allow_add' => true, 'allow_delete' => true])
    ->getForm()
    ->handleRequest();

if ($form->isSubmitted() && $form->isValid()) {
    saveLines($form->getData()['lines']);
    exit('Saved');
}
if ($form->isSubmitted() && $_SERVER['HTTP_ACCEPT'] === 'application/json') {
    // As the serializer's ConstraintViolationListNormalizer and API Platform write them.
    $describe = fn ($error): array => ['propertyPath' => $error->getCause()->getPropertyPath(), 'title' => $error->getMessage()];
    http_response_code(422);
    exit(json_encode(['title' => 'Validation Failed', 'violations' => array_map($describe, [...$form->getErrors(true)])]));
}
echo render(['form' => $form->createView(), 'next_index' => isset($_GET['unstated']) ? null : count($lines)]);
