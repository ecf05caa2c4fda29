(** The sign of a ring's area, as shipped, for all arrays. *)
(* bytecode: public org.plumbline.Rings.areaSign *)
From Coq Require Import Bool String List ZArith Reals Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Rings Bytecode.RingArea.
From Plumbline Require Import Arith.Decoding Rings.Spans Rings.Shoelace Rings.Answers.
From Plumbline Require Theorems.RingLayout.
Import ListNotations.
Open Scope Z_scope.

Lemma grain_result d : finite d -> execute Dyadic_grain [Double d] = Returned (Int (grain d)).
Proof.
  intros Hd. rewrite (tree_of_correct always), <- (eval_grain [Double d] (Arg 0) d) by easy.
  now replace (tree_of _ _ _) with (Answer (grain_expr (Arg 0))) by (vm_compute; reflexivity).
Qed.

Lemma inUnits_result d unit : finite d -> -1075 <= unit <= 1023 ->
  execute Dyadic_inUnits [Double d; Int unit] = Returned (Big (in_units d unit)).
Proof.
  intros Hd Hunit. destruct (field_ranges d Hd) as (_ & Hexponent & _).
  rewrite (tree_of_correct always). replace (tree_of _ _ _) with (Answer (Binary BigShl
    (Unary BigOf (significand_expr (Arg 0))) (Binary ISub (exponent_expr (Arg 0)) (Arg 1))))
    by (vm_compute; reflexivity).
  cbn [follow]. evaluate. rewrite (eval_significand _ _ d), (eval_exponent _ _ d) by easy.
  cbn [nth apply_unary apply_binary]. now rewrite wrap32_small by lia.
Qed.

Section Ring.
Variables (h : heap) (a : nat) (xy : list double) (count : Z).
Hypotheses (Hxy : doubles_at h a xy) (Hcount : size xy = 2 * count) (Hsome : 0 < count).
Let Hsize := doubles_size _ _ _ Hxy.
Local Notation answer := (Returned (Int (sign (area (ring xy 0 count))))).
Local Notation previous := (before 0 count).

Lemma filter_result (Q : postcondition) :
  Q (Returned (Int 2)) h -> (all_finite xy -> Q answer h) ->
  yields Area_filter [Array a; Int count] h Q.
Proof.
  intros Huncertain Hcertain. begin. go. replace (2 * count - 2) with (2 * (count - 1)) by lia.
  replace (2 * count - 1) with (2 * (count - 1) + 1) by lia.
  fold (x_of xy (count - 1)) (y_of xy (count - 1)). rewrite <- (before_first 0 count).
  loop (fun '(i, behind, sum, magnitude) => [(14%N, Int i); (12%N, Double magnitude);
      (10%N, Double sum); (8%N, Double behind); (6%N, Double (y_of xy (previous i)));
      (4%N, Double (x_of xy (previous i)))]) (fun _ : Z * double * double * double => h)
    (fun '(i, behind, sum, magnitude) => 0 <= i <= count /\ unsigned magnitude /\
      (finite magnitude -> tracks i sum magnitude (vertex_sum xy count i (real behind)) /\
        forall j, 0 <= j < i -> finite (x_of xy (previous j)) /\ finite (y_of xy j)))
    (fun s : Z * double * double * double => count - fst (fst (fst s)))
    (0, y_of xy (previous 0), nearest_double 0 0, nearest_double 1 (-1022)).
  { split; [lia|]. split; [now apply power_of_two|]. intros _. split; [|lia].
    rewrite (proj1 (sums_start _ _ _)). apply tracks_start. }
  intros [[[i behind] sum] magnitude] (Hi & Hunsigned & Hsum) IH. advance; go.
  4: exact Huncertain.
  2, 3: replace i with count in Hsum by lia.
  2, 3: destruct (bound_test count sum magnitude ltac:(lia) Hunsigned Htest0) as [Hbounded Hsign].
  2, 3: destruct (Hsum Hbounded) as [Htracks%Hsign Hfinite]; rewrite Htest1 in Htracks.
  2, 3: rewrite <- Htracks, (proj1 (sums_end xy count _ ltac:(lia))).
  2, 3: now apply Hcertain, (all_finite_vertices _ count), finite_all_round.
  fold (x_of xy i) (y_of xy i). set (term := (_ ⊖ _) ⊗ _).
  again IH (i + 1, y_of xy (previous i), sum ⊕ term, magnitude ⊕ Babs term);
    rewrite ?before_next by lia; try reflexivity; [|cbn [fst]; lia].
  split; [lia|]. split; [apply unsigned_add, unsigned_abs; exact Hunsigned|]. intros Hbounded.
  destruct Hsum as [Htracks Hfinite]; [apply (dadd_finite _ _ Hbounded)|].
  destruct (tracks_next _ _ _ _ _ _ _ _ (proj1 Hi) Htracks Hbounded) as (Hx & Hy & Hnext). split.
  - now rewrite (proj1 (sums_next xy count i (real behind) (proj1 Hi))).
  - intros j Hj. destruct (Z.eq_dec j i) as [->|]; [now split | apply Hfinite; lia].
Qed.

Hypothesis Hfinite : all_finite xy.

Lemma unit_result (Q : postcondition) :
  (forall unit, -1075 <= unit <= 1023 ->
    (forall i, 0 <= i < size xy -> unit <= grain (double_of xy i)) -> Q (Returned (Int unit)) h) ->
  yields Area_unit [Array a] h Q.
Proof.
  intros HQ. begin. go.
  loop (fun '(i, unit) => [(2%N, Int i); (1%N, Int unit)]) (fun _ : Z * Z => h)
    (fun '(i, unit) => 0 <= i <= size xy /\ -1075 <= unit <= 1023 /\
      forall j, 0 <= j < i -> unit <= grain (double_of xy j))
    (fun s : Z * Z => size xy - fst s) (0, 1023); [repeat split; lia|].
  intros [i unit] (Hi & Hunit & Hleast) IH. advance; go.
  - assert (Hd : finite (double_of xy i)) by (apply Hfinite; lia).
    destruct (field_ranges _ Hd) as (_ & _ & Hgrain & _). executing grain_result; [exact Hd|]. go.
    again IH (i + 1, Z.min unit (grain (double_of xy i))); [|cbn [fst]; lia].
    repeat (split; [lia|]). intros j Hj.
    destruct (Z.eq_dec j i) as [->|]; [|specialize (Hleast j)]; lia.
  - apply HQ; [exact Hunit|]. intros j Hj. apply Hleast. lia.
Qed.

Lemma exact_result : reads Area_exact [Array a; Int count] h answer.
Proof.
  begin. go. apply unit_result. intros unit Hunit Hleast. returned.
  assert (Hunits : forall i, 0 <= i < size xy ->
    real (double_of xy i) = dyadic (in_units (double_of xy i) unit) unit)
    by auto using in_units_correct.
  do 2 (go; executing inUnits_result; [apply Hfinite; lia | exact Hunit |]). go.
  replace (2 * count - 2) with (2 * (count - 1)) by lia.
  replace (2 * count - 1) with (2 * (count - 1) + 1) by lia. rewrite <- (before_first 0 count).
  loop (fun '(i, sum) => [(6%N, Int i); (5%N, Big sum);
      (4%N, Big (in_units (double_of xy (2 * previous i + 1)) unit));
      (3%N, Big (in_units (double_of xy (2 * previous i)) unit))]) (fun _ : Z * Z => h)
    (fun '(i, sum) => 0 <= i <= count /\ trapezoid_sum xy count i = dyadic sum (unit + unit))
    (fun s : Z * Z => count - fst s) (0, 0).
  { split; [lia|]. rewrite (proj2 (sums_start _ _ 0)). symmetry. apply Rmult_0_l. }
  intros [i sum] [Hi Hsum] IH. advance.
  - do 2 (go; executing inUnits_result; [apply Hfinite; lia | exact Hunit |]). go.
    set (next := sum + _). assert (Hp : 0 <= previous i < count) by (apply before_range; lia).
    again IH (i + 1, next); rewrite ?before_next by lia; try reflexivity; [|cbn [fst]; lia].
    split; [lia|]. rewrite (proj2 (sums_next xy count i 0 (proj1 Hi))), Hsum.
    unfold x_of, y_of, next. rewrite !Hunits by lia. unfold dyadic.
    rewrite plus_IZR, mult_IZR, plus_IZR, minus_IZR, bpow_plus. ring.
  - go. replace i with count in Hsum by lia.
    now rewrite <- (proj2 (sums_end xy count 0 ltac:(lia))), Hsum, sign_dyadic.
Qed.
End Ring.

(** The sign of the exact area, or the first fault in the array. *)
Theorem areaSign_exact h a xy : doubles_at h a xy ->
  answers Rings_areaSign [Array a] h (length_faults xy ++ coordinate_faults xy)
    (fun o => o = Returned (Int (sign (area (one_ring xy))))).
Proof.
  intros Hxy. assert (Hsize := doubles_size _ _ _ Hxy). apply yields_answers. begin. go.
  checking RingLayout.vertices_correct as Heven. apply no_length_faults in Heven.
  intros o <-. returned. go. unfold one_ring. set (count := size xy / 2) in *. clearbody count.
  begin. go.
  - returned. go. rewrite (proj2 (no_coordinate_faults xy)) by (intros i; lia). rewrite Htest.
    split; [reflexivity|]. unfold sign. now rewrite Rcompare_Eq.
  - apply (filter_result h a xy); [easy || lia .. | |].
    + returned. go. apply (answers_yields _ _ _ _ _ _ (RingLayout.requireFinite_correct _ _ _ Hxy)).
      * intros message later Hfault. returned. now rewrite Hfault.
      * intros Hfinite o <-. rewrite Hfinite. apply no_coordinate_faults in Hfinite. returned. go.
        calling (exact_result h a xy); [easy || lia .. |]. go. returned. go. now split.
    + intros ->%no_coordinate_faults. returned. go.
      * returned. go. now split.
      * exfalso. destruct (sign_cases (area (ring xy 0 count))) as [[_ ?]|[[_ ?]|[_ ?]]]; lia.
Qed.
