"""Trains and exports the reader and the screen, and fits `select`, from the files that build/prose writes.

It must not know how arcs are proposed, or how their features are worked out.
"""
