function total() {
  return Basket.count * 5
}
