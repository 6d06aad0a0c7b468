from worksheets.results.key_categories import by_level, by_trend


def test_key_sources():
    assert [(key, round(share, 2)) for key, share, _ in by_level({"a": 4, "b": -26, "c": 70})] == [
        ("c", 0.7),
        ("b", 0.26),
    ]
    # The whole grows by 10%: a is 25 above that, b 44 below it, and c is new.
    ranked = by_trend({"a": 60, "b": 40}, {"a": 91, "c": 19})
    assert [(key, round(share * 88)) for key, share, _ in ranked] == [("b", 44), ("a", 25), ("c", 19)]
