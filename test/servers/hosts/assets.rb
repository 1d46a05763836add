# Cleat as Rails's Sprockets precompiles it, on loopback. Only the fingerprinted names are served.
require "logger"
require "sprockets"
require "webrick"

assets = Sprockets::Environment.new { |it| it.append_path("dist") }
manifest = Sprockets::Manifest.new(assets, ENV.fetch("DATABASE"))
names = %w[cleat.min.js locales/de.min.js]
manifest.compile(names)
scripts = names.map { |name| %(<script type="module" src="/static/#{manifest.assets[name]}"></script>) }

server = WEBrick::HTTPServer.new(BindAddress: "127.0.0.1", Port: 0, AccessLog: [])
server.config[:MimeTypes]["js"] = "text/javascript"
server.mount("/static", WEBrick::HTTPServlet::FileHandler, manifest.directory)
server.mount_proc("/assets") do |_, response|
  response["content-type"] = "text/html"
  response.body = %(<!doctype html><html lang="de">#{scripts.join}<cleat-tree></cleat-tree>)
end
$stdout.sync = true
puts "Open http://127.0.0.1:#{server[:Port]}"
server.start
