# An order with lines, and notes on those, on Rails's own form builder, strong parameters and
# nested attributes. It listens on loopback.
require "logger"
require "active_record"
require "action_controller"
require "action_view"
require "rack/mock"
require "webrick"

ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: ENV.fetch("DATABASE"))
ActiveRecord::Migration.verbose = false
ActiveRecord::Schema.define do
  create_table(:orders)
  create_table(:lines) { |t| t.references :order; t.string :sku; t.integer :position }
  create_table(:notes) { |t| t.references :line; t.string :text }
end

class Order < ActiveRecord::Base
  has_many :lines, -> { order(:position) }, index_errors: true
  accepts_nested_attributes_for :lines, allow_destroy: true, reject_if: :all_blank
end

class Line < ActiveRecord::Base
  has_many :notes, dependent: :destroy
  accepts_nested_attributes_for :notes, allow_destroy: true
  validates :sku, format: /\A\w+\z/
end

class Note < ActiveRecord::Base
end

class OrdersController < ActionController::Base
  prepend_view_path File.join(__dir__, "rails-views")

  def edit
    @order = Order.first
    return render("/order") unless request.post?

    notes = %i[id text _destroy]
    line = [:id, :sku, :position, :_destroy, { notes_attributes: notes }]
    is_saved = @order.update(params.require(:order).permit(lines_attributes: line))
    return render(json: @order.errors, status: 422) if !is_saved && request.format.json?

    is_saved ? render(plain: "Saved") : render("/order", status: 422)
  end
end

lines = %w[A B C].map.with_index(1) do |sku, position|
  { sku: sku, position: position, notes_attributes: [{ text: "On #{sku}" }] }
end
Order.create!(lines_attributes: lines)

server = WEBrick::HTTPServer.new(BindAddress: "127.0.0.1", Port: ENV.fetch("PORT").to_i, AccessLog: [])
server.mount("/cleat", WEBrick::HTTPServlet::FileHandler, File.expand_path("../../dist", __dir__))
# Rack's own handler for WEBrick is in one gem or another, depending on the version.
app = Rack::MockRequest.new(OrdersController.action(:edit))
server.mount_proc("/order") do |request, response|
  body = { input: request.body.to_s, "CONTENT_TYPE" => request.content_type, "HTTP_ACCEPT" => request["accept"] }.compact
  answer = app.request(request.request_method, "/order", body)
  response.status = answer.status
  response.content_type = answer.content_type
  response.body = answer.body
ensure
  ActiveRecord::Base.connection_pool.release_connection
end
$stdout.sync = true
puts "Open http://127.0.0.1:#{server[:Port]}"
server.start
