"""What figures and clips draw alike: shapes, the globe, and the rules of layout."""
