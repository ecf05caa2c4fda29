(** The stage that carries an estimate of its rounding error along with each value, and so decides
    all but what is zero to about twice the precision. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.Trees.
From Plumbline Require Import Constructions.Compensated.
Local Open Scope R_scope.

Fixpoint term_of (p : polynomial) : term :=
  match p with
  | Leaf d _ =>
    match subtrahend d with
    | Some j => Node Minus (Atom (Input (minuend d))) (Atom (Input j))
    | None => Atom (Input (minuend d))
    end
  | Op o a b => Node o (term_of a) (term_of b)
  end.

Lemma term_of_value xs p : term_value xs (term_of p) = determinant p xs.
Proof.
  unfold determinant. induction p as [d s|o a IHa b IHb]; cbn [term_of exact].
  - unfold exact_difference. now destruct (subtrahend d).
  - now rewrite <- IHa, <- IHb.
Qed.

(** Sizes are raised by 2^-floor, and the error is below 2^-precision of the size. *)
Definition compensated_tree (t : term) (floor precision : Z) : tree :=
  let value := FOp Plus (head_expr t) (tail_expr t) in
  let margin := FOp Minus (FAbs value) (FOp Times (size_expr floor t) (FConst 1 (- precision))) in
  if_true IsFinite (compile margin) (if_greater margin (FConst 0 0) (answer_sign value) give_up)
    give_up.

Definition compensated_suits (arity : nat) (t : term) (floor precision : Z) : bool :=
  well_formed arity t &&
  ((1 <=? depth t) && (depth t <=? 1000) && (0 <=? floor) && (floor * factors t <=? 900) &&
   (0 <=? precision) && (precision <=? 106) && (4 * depth t * depth t <=? 2 ^ (106 - precision)))%Z.

(** A method of this shape gives up or returns the exact sign. *)
Theorem compensated_sound c floor precision m :
  shape always m (arity c) = compensated_tree (term_of (poly c)) floor precision ->
  compensated_suits (arity c) (term_of (poly c)) floor precision = true ->
  forall xs, length xs = arity c -> sound_stage m xs (determinant (poly c) xs).
Proof.
  unfold compensated_suits. rewrite !andb_true_iff, !Z.leb_le.
  intros Hshape (Hformed & (((((Hone & Hdepth) & Hfloor) & Hfactors) & Hlow) & Hhigh) & Hprecision)
    xs Harity _.
  unfold returns. rewrite (call_shape always), Harity, Hshape, <- term_of_value.
  set (t := term_of _) in *. unfold compensated_tree.
  rewrite (follow_if_finite _ _ _ _ _ (eval_compile xs _)), follow_if_greater.
  destruct (is_finite _) eqn:Fmargin; [|now left].
  destruct (less _ _) eqn:Hmargin; [right | now left].
  apply less_true in Hmargin; [|easy ..]. change (real (value_of xs (FConst 0 0))) with 0
    in Hmargin.
  cbn [value_of] in Fmargin, Hmargin.
  apply operation_finite in Fmargin as (Fvalue & (Fsize & _ & Hbound)%operation_finite & Hreal).
  rewrite abs_finite in Fvalue. destruct (operation_finite _ _ _ Fvalue) as (_ & Ftail & Hvalue).
  destruct (power_of_two (- precision)) as (_ & Htolerance & _); [lia|].
  rewrite Hreal, Hbound, abs_real, Htolerance in Hmargin. cbn [on_reals] in Hmargin, Hvalue.
  destruct (term_approximates xs _ _ Hfloor t Hformed Hdepth Hfactors Ftail Fsize)
    as [Hleast Hclose].
  assert (Hsize : least <= real (value_of xs (size_expr floor t)))
    by (eapply Rle_trans; [|exact Hleast]; apply bpow_le; lia).
  apply collapsed with (tolerance := pow2 (- precision)) in Hclose; [|easy | now apply IZR_le|].
  - rewrite <- Hvalue in Hclose. set (value := on_doubles Plus _ _) in *.
    set (bound := _ * pow2 (- precision)) in *.
    assert (Hclear : 0 <= bound < Rabs (real value)).
    { split; [apply Rmult_le_pos; [generalize (bpow_gt_0 radix2 (-900)); lra | apply bpow_ge_0]|].
      apply Rnot_le_lt. intros Hle%rnd_le. rewrite <- abs_real, rnd_real, abs_real in Hle.
      generalize (rnd_le (Rabs (real value) - rnd bound) 0). rewrite rnd_0. lra. }
    rewrite <- (sign_of_close (real value) (term_value xs t)) by lra.
    cbn [answer_sign follow]. f_equal.
    apply eval_sign; [exact (eval_compile xs (FOp Plus _ _)) | exact Fvalue|].
    intros Hzero. rewrite Hzero, Rabs_R0 in Hclear. lra.
  - apply IZR_le in Hprecision. rewrite !mult_IZR, (IZR_Zpower radix2) in Hprecision by lia.
    replace (- precision)%Z with (106 - precision + -53 + -53)%Z by lia. rewrite !bpow_plus.
    change (pow2 (-53)) with roundoff. lra.
Qed.
