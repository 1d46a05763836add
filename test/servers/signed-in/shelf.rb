# A tree behind a sign-in, on Rails's own sessions, forgery protection and production error replies.
# It listens on loopback.
require "logger"
require "action_controller"
require "action_view"
require "rack/mock"
require "webrick"

class ShelfController < ActionController::Base
  protect_from_forgery with: :exception
  before_action(except: :login) { redirect_to "/login" unless session[:user] }

  def login
    return render(inline: <<~ERB) unless request.post?
      <!doctype html><%= form_tag "/login" do %>
      <input name="username"><input name="password" type="password"><button>Sign in</button><% end %>
    ERB

    reset_session
    session[:user] = params[:username]
    redirect_to "/shelf"
  end

  def shelf
    render inline: <<~ERB
      <!doctype html><html lang="en"><%= csrf_meta_tags %>
      <script type="module" src="/cleat.min.js"></script>
      <cleat-tree label="Shelf" endpoint="/shelf/items" renamable></cleat-tree>
    ERB
  end

  def items
    return render(json: [{ id: 1, label: "Tea" }]) unless request.post?

    saved = { key: request.headers["Idempotency-Key"], body: JSON.parse(request.raw_post) }
    File.write(ENV.fetch("DATABASE"), saved.to_json)
    render plain: "OK"
  end
end

app = Rack::MockRequest.new(Rack::Builder.app do
  use ActionDispatch::ShowExceptions, ActionDispatch::PublicExceptions.new(__dir__)
  use Rack::Session::Pool
  run ->(env) { ShelfController.action(File.basename(env["PATH_INFO"])).call(env) }
end)

server = WEBrick::HTTPServer.new(BindAddress: "127.0.0.1", Port: 0, AccessLog: [])
server.mount("/cleat.min.js", WEBrick::HTTPServlet::DefaultFileHandler, "dist/cleat.min.js")
server.config[:MimeTypes]["js"] = "text/javascript"
server.mount_proc("/") do |request, response|
  env = request.meta_vars.select { |name, _| name.match?(/\AHTTP_|CONTENT_TYPE/) }
  answer = app.request(request.request_method, request.path, env.merge(input: request.body.to_s))
  response.status = answer.status
  answer.headers.each { |name, value| response[name] = value }
  response.body = answer.body
end
$stdout.sync = true
puts "Open http://127.0.0.1:#{server[:Port]}"
server.start
