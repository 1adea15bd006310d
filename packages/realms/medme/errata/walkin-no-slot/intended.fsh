RuleSet: WalkInHasNoSlot
* obeys walkin-no-slot
