export function describe(prices: number[]): string {
  const total = prices.reduce((sum, price) => sum + price, 0;
  return `${prices.length} items, ${total} in all`;
}
