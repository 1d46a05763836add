<?php
// A tree behind a sign-in, on Laravel's own kernel, sessions, cookies and CSRF middleware.

declare(strict_types=1);

use Illuminate\Contracts\Debug\ExceptionHandler;
use Illuminate\Foundation\Application;
use Illuminate\Foundation\Bootstrap;
use Illuminate\Http\Request;

if ($_SERVER['REQUEST_URI'] === '/cleat.min.js') {
    return false;
}
require 'Illuminate/autoload.php';

class Kernel extends Illuminate\Foundation\Http\Kernel
{
    protected $bootstrappers = [Bootstrap\BootProviders::class];
    protected $middleware = [
        Illuminate\Cookie\Middleware\EncryptCookies::class,
        Illuminate\Session\Middleware\StartSession::class,
        Illuminate\Foundation\Http\Middleware\VerifyCsrfToken::class,
    ];
}

$folder = dirname(getenv('DATABASE'));
$app = new Application($folder);
Illuminate\Support\Facades\Facade::setFacadeApplication($app);
$app['env'] = 'production';
$app['config'] = new Illuminate\Config\Repository([
    'app' => ['key' => md5($folder), 'cipher' => 'AES-256-CBC'],
    'view' => ['paths' => [], 'compiled' => $folder],
    'session' => [
        'driver' => 'file', 'files' => $folder, 'lifetime' => 120, 'lottery' => [0, 1],
        'cookie' => 'session', 'path' => '/', 'domain' => null, 'secure' => false,
        'expire_on_close' => false,
    ],
]);
$app->singleton(ExceptionHandler::class, Illuminate\Foundation\Exceptions\Handler::class);
foreach (['Filesystem', 'Encryption', 'Cookie', 'Session', 'View'] as $name) {
    $app->register("Illuminate\\$name\\{$name}ServiceProvider");
}

$router = $app['router'];
$router->get('/login', fn () => '<!doctype html><form method="post">' . csrf_field()
    . '<input name="username"><input name="password" type="password"><button>Sign in</button></form>');
$router->post('/login', function (Request $request) {
    $request->session()->regenerate();
    session(['user' => $request->input('username')]);
    return redirect('/shelf');
});
$router->get('/shelf', fn () => !session('user') ? redirect('/login') : '<!doctype html><html lang="en">'
    . '<meta name="csrf-token" content="' . csrf_token() . '">'
    . '<script type="module" src="/cleat.min.js"></script>'
    . '<cleat-tree label="Shelf" endpoint="/shelf/items" renamable></cleat-tree>');
$router->get('/shelf/items', fn () => [['id' => 1, 'label' => 'Tea']]);
$router->post('/shelf/items', function (Request $request) {
    abort_unless(session('user'), 401);
    $saved = ['key' => $request->header('Idempotency-Key'), 'body' => $request->json()->all()];
    file_put_contents(getenv('DATABASE'), json_encode($saved));
    return 'OK';
});

(new Kernel($app, $router))->handle(Request::capture())->send();
