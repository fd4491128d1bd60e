def total_price(items):
    """Add up the price of every item in the basket."""
    total = 0
    for item in items:
        total += item.price
    return totl


def cheap_names(items, limit):
    # Expensive items are listed seperately.
    names = []
    for item in items:
        if item.price < limit:
            names.apeend(item.name)
    return names
