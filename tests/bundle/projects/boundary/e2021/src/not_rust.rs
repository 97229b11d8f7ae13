no compiler here reads this (
