(** The numbers of a triangle's corners. *)

From Coq Require Import ZArith Lia.
From Plumbline Require Import Delaunay.Local.
Local Open Scope Z_scope.

Lemma corner_cases3 h : let t := h / 3 in h = 3 * t \/ h = 3 * t + 1 \/ h = 3 * t + 2.
Proof. cbn zeta. Z.div_mod_to_equations. lia. Qed.

Lemma round_triangle t :
  next (3 * t) = 3 * t + 1 /\ previous (3 * t) = 3 * t + 2 /\
  next (3 * t + 1) = 3 * t + 2 /\ previous (3 * t + 1) = 3 * t /\
  next (3 * t + 2) = 3 * t /\ previous (3 * t + 2) = 3 * t + 1.
Proof.
  unfold next, previous. replace ((3 * t) mod 3) with 0 by (Z.div_mod_to_equations; lia).
  replace ((3 * t + 1) mod 3) with 1 by (Z.div_mod_to_equations; lia).
  replace ((3 * t + 2) mod 3) with 2 by (Z.div_mod_to_equations; lia). cbn [Z.eqb Pos.eqb]. lia.
Qed.

Local Ltac by_cases h :=
  unfold next, previous; destruct (Z.eqb_spec (h mod 3) 2), (Z.eqb_spec (h mod 3) 0);
  Z.div_mod_to_equations; lia.

Lemma next_value h :
  next h = h + 1 - 3 * (h mod 3 / 2) /\ previous h = h - 1 + 3 * ((2 - h mod 3) / 2).
Proof. by_cases h. Qed.

Lemma same_cell h : next h / 3 = h / 3 /\ previous h / 3 = h / 3.
Proof. by_cases h. Qed.

Lemma corners_differ h : next h <> h /\ previous h <> h /\ next h <> previous h.
Proof. by_cases h. Qed.

Lemma other_corner h k : k / 3 = h / 3 -> k <> h -> k = next h \/ k = previous h.
Proof. by_cases h. Qed.

Lemma corners_within h count : 0 <= h < 3 * count ->
  0 <= next h < 3 * count /\ 0 <= previous h < 3 * count.
Proof. by_cases h. Qed.
