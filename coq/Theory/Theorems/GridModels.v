(** The words of spec.GridSteps and spec.QuickSteps are what the grid filters compute. *)
From Coq Require Import List ZArith Lia Bool.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Trusted.Jml Trusted.Statements Grid.Execution Contracts.GridFilters
  Bytecode.Grid.
From Plumbline Require Contracts.GridSteps Contracts.QuickSteps Theorems.GridVectors.
Import ListNotations.
Open Scope Z_scope.

Local Strategy 1000 [dadd dsub dmul ddiv drint Babs nearest_double truncate less at_most equal bits
  wrap64 Z.add Z.sub Z.mul Z.opp Z.div Z.land Z.lor execute].

Lemma not_less a b : (0 <=? dcmp 1 a b) = negb (less a b).
Proof. unfold dcmp, less. now destruct (Bcompare a b) as [[]|]. Qed.

Lemma not_greater a b : (dcmp (-1) a b <=? 0) = negb (less b a).
Proof.
  unfold dcmp, less. rewrite (Bcompare_swap _ _ a b). now destruct (Bcompare a b) as [[]|].
Qed.

Lemma not_at_least a b : (dcmp (-1) a b <? 0) = negb (at_most b a).
Proof.
  unfold dcmp, at_most, less, equal. rewrite (Bcompare_swap _ _ a b).
  now destruct (Bcompare a b) as [[]|].
Qed.

Lemma is_less a b : (dcmp 1 a b <? 0) = less a b.
Proof. now rewrite Z.ltb_antisym, not_less, negb_involutive. Qed.

Lemma is_equal a b : (dcmp (-1) a b =? 0) = equal a b.
Proof. unfold dcmp, equal. now destruct (Bcompare a b) as [[]|]. Qed.

Lemma is_false b : (Z.b2z b =? 0) = negb b.
Proof. now destruct b. Qed.

(** Brings a decision tree and a word to the same operations, and splits on each test. *)
Ltac each_branch :=
  rewrite ?tail_call, ?not_less, ?not_greater, ?not_at_least, ?is_less, ?is_equal, ?compare_eq,
    ?compare_lt, ?is_false, ?Z.ltb_antisym;
  change (32 mod 64) with 32;
  change (wrap64 (-2 * 1073741824)) with (-2147483648);
  change (wrap64 (-2 * 134217728)) with (-268435456);
  cbv - [dadd dsub dmul ddiv drint Babs nearest_double truncate less at_most equal bits wrap64
         Z.add Z.sub Z.mul Z.opp Z.div Z.pow Z.land Z.lor Z.eqb Z.leb negb andb orb execute gives
         GridSteps.roundQuotient GridSteps.areFractions QuickSteps.round QuickSteps.roundInexact
         GridQuickFilter_round GridQuickFilter_roundDifference GridQuickFilter_roundInexact
         GridFilter_roundQuotient].

Ltac split_tests :=
  repeat match goal with
  | |- context [if ?test then _ else _] =>
    let rec first_of t :=
      lazymatch t with negb ?a => first_of a | ?a && _ => first_of a | ?a || _ => first_of a
      | context [if _ then _ else _] => fail | _ => t end in
    let simple := first_of test in destruct simple; cbn [negb andb orb]
  end.

Lemma gives_itself k : gives (Returned (Long k)) k.
Proof. now intros z [= ->]. Qed.

Lemma component2d_computes axis x y :
  execute LongVectors_component2d [Int axis; Long x; Long y]
  = Returned (Long (if axis =? 0 then x else y)).
Proof. enter LongVectors_component2d. now destruct (axis =? 0). Qed.

Lemma turned_computes axis x y :
  execute LongVectors_turned [Int axis; Long x; Long y]
  = Returned (Long (if axis =? 0 then y else wrap64 (- x))).
Proof. enter LongVectors_turned. now destruct (axis =? 0). Qed.

Lemma crossComponent_computes axis a b c d e f :
  execute LongVectors_crossComponent [Int axis; Long a; Long b; Long c; Long d; Long e; Long f]
  = Returned (Long (GridSteps.crossComponent axis a b c d e f)).
Proof.
  enter LongVectors_crossComponent. unfold GridSteps.crossComponent.
  now destruct (axis =? 0), (axis =? 1).
Qed.

Lemma areFractions_computes a b d :
  execute LongVectors_areFractions [Long a; Long b; Long d]
  = Returned (Int (Z.b2z (GridSteps.areFractions a b d))).
Proof.
  enter LongVectors_areFractions. unfold GridSteps.areFractions. change (63 mod 64) with 63.
  rewrite compare_lt, Z.ltb_antisym. now destruct (0 <=? _).
Qed.

Lemma roundQuotient_computes origin n m d :
  execute GridFilter_roundQuotient [Long origin; Double n; Double m; Double d]
  = Returned (Long (GridSteps.roundQuotient origin n m d)).
Proof.
  enter GridFilter_roundQuotient. unfold GridSteps.roundQuotient. each_branch. now split_tests.
Qed.

(** [GridFilter.intersection] performs the operations of spec.GridSteps.intersection. *)
Theorem intersection_computes axis origin ux uy vx vy wx wy :
  gives (execute GridFilter_intersection (Int axis :: map Long [origin; ux; uy; vx; vy; wx; wy]))
    (GridSteps.intersection axis origin ux uy vx vy wx wy).
Proof.
  enter GridFilter_intersection. rewrite areFractions_computes, component2d_computes. simplify.
  enter GridFilter_roundFraction. each_branch. split_tests; apply gives_itself.
Qed.

(** [GridFilter.circumcenter2d] performs the operations of spec.GridSteps.circumcenter2d. *)
Theorem circumcenter2d_computes axis origin qx qy rx ry :
  gives (execute GridFilter_circumcenter2d (Int axis :: map Long [origin; qx; qy; rx; ry]))
    (GridSteps.circumcenter2d axis origin qx qy rx ry).
Proof.
  enter GridFilter_circumcenter2d. rewrite !turned_computes. simplify.
  rewrite roundQuotient_computes. each_branch. split_tests; apply gives_itself.
Qed.

(** [GridFilter.circumcenter3d] performs the operations of spec.GridSteps.circumcenter3d. *)
Theorem circumcenter3d_computes axis origin qx qy qz rx ry rz sx sy sz :
  gives (execute GridFilter_circumcenter3d
          (Int axis :: map Long [origin; qx; qy; qz; rx; ry; rz; sx; sy; sz]))
    (GridSteps.circumcenter3d axis origin qx qy qz rx ry rz sx sy sz).
Proof.
  enter GridFilter_circumcenter3d. rewrite !crossComponent_computes. simplify.
  rewrite roundQuotient_computes. each_branch. split_tests; apply gives_itself.
Qed.

(** The bits of a NaN are unknown, and the method is then stuck. *)
Lemma round_computes origin n d :
  gives (execute GridQuickFilter_round [Long origin; Double n; Double d])
    (QuickSteps.round origin n d).
Proof.
  enter GridQuickFilter_round. unfold QuickSteps.round, QuickSteps.shifted, bits.
  generalize (n ⊗ ddiv (nearest_double 1 14) d ⊕ nearest_double 3377699720531969 1).
  intros shifted. destruct (raw_bits shifted); try discriminate. simplify.
  rewrite compare_lt, Z.ltb_antisym. destruct (4 <=? _); apply gives_itself.
Qed.

(** [GridQuickFilter.intersection] performs the operations of spec.QuickSteps.intersection. *)
Theorem quick_intersection_computes axis px py qx qy rx ry sx sy :
  gives (execute GridQuickFilter_intersection (map Int [axis; px; py; qx; qy; rx; ry; sx; sy]))
    (QuickSteps.intersection axis px py qx qy rx ry sx sy).
Proof.
  enter GridQuickFilter_intersection. each_branch. destruct (axis =? 0); split_tests;
    first [apply gives_itself | apply round_computes].
Qed.

(** [GridQuickFilter.circumcenter2d] performs the operations of spec.QuickSteps.circumcenter2d. *)
Theorem quick_circumcenter2d_computes axis px py qx qy rx ry :
  gives (execute GridQuickFilter_circumcenter2d (map Int [axis; px; py; qx; qy; rx; ry]))
    (QuickSteps.circumcenter2d axis px py qx qy rx ry).
Proof.
  enter GridQuickFilter_circumcenter2d. rewrite !tail_call.
  do 2 enter GridQuickFilter_roundDifference.
  each_branch. destruct (axis =? 0); split_tests;
    first [apply gives_itself | apply round_computes].
Qed.

Lemma quick_crossComponent_computes axis a b c d e f :
  execute GridQuickFilter_crossComponent
    [Int axis; Double a; Double b; Double c; Double d; Double e; Double f]
  = Returned (Double (QuickSteps.crossComponent axis a b c d e f)).
Proof.
  enter GridQuickFilter_crossComponent. unfold QuickSteps.crossComponent.
  now destruct (axis =? 0), (axis =? 1).
Qed.

Lemma roundInexact_computes origin n nSize d dSize :
  execute GridQuickFilter_roundInexact [Long origin; Double n; Double nSize; Double d; Double dSize]
  = Returned (Long (QuickSteps.roundInexact origin n nSize d dSize)).
Proof.
  enter GridQuickFilter_roundInexact. rewrite roundQuotient_computes.
  unfold QuickSteps.roundInexact. each_branch. now split_tests.
Qed.

(** [GridQuickFilter.circumcenter3d] performs the operations of spec.QuickSteps.circumcenter3d. *)
Theorem quick_circumcenter3d_computes axis px py pz qx qy qz rx ry rz sx sy sz : 0 <= axis <= 2 ->
  gives (execute GridQuickFilter_circumcenter3d
          (map Int [axis; px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy; sz]))
    (QuickSteps.circumcenter3d axis px py pz qx qy qz rx ry rz sx sy sz).
Proof.
  intros Haxis. enter GridQuickFilter_circumcenter3d.
  rewrite GridVectors.component3d_result by exact Haxis. simplify. rewrite tail_call.
  enter GridQuickFilter_offset3d. rewrite !quick_crossComponent_computes. simplify.
  rewrite roundInexact_computes. each_branch. split_tests; apply gives_itself.
Qed.
