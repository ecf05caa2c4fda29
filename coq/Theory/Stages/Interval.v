(** The interval stage: the radius that class Radius computes encloses the exact value. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.Trees.
Local Open Scope R_scope.

Definition roundoff_expr := FConst 1 (-53).
Definition inflation_expr := FConst (2 ^ 49 + 1) (-49).
Definition inflated_roundoff_expr := FConst (2 ^ 49 + 1) (-102).
Definition slack_expr := FConst 1 (-500).

Definition widen_expr (inherited midpoint : fexpr) :=
  FOp Plus (FOp Times (FOp Plus inherited (FOp Times roundoff_expr (FAbs midpoint))) inflation_expr)
    slack_expr.

Fixpoint radius_expr (p : polynomial) : fexpr :=
  match p with
  | Leaf d _ => FOp Plus (FOp Times inflated_roundoff_expr (FAbs (leaf_expr d))) slack_expr
  | Op Times a b =>
    let (left, right) := (radius_expr a, radius_expr b) in
    widen_expr
      (FOp Plus (FOp Times (FAbs (poly_expr a)) right)
                (FOp Times left (FOp Plus (FAbs (poly_expr b)) right)))
      (poly_expr p)
  | Op _ a b => widen_expr (FOp Plus (radius_expr a) (radius_expr b)) (poly_expr p)
  end.

Definition interval_tree (p : polynomial) : tree :=
  if_greater (FAbs (poly_expr p)) (radius_expr p) (answer_sign (poly_expr p)) give_up.

Local Notation tiny := (pow2 (-1022)).
Local Notation slack := (pow2 (-500)).

Lemma tiny_small : 0 < tiny /\ 1024 * tiny <= slack.
Proof.
  split; [apply bpow_gt_0|]. change 1024 with (pow2 10). rewrite <- bpow_plus. now apply bpow_le.
Qed.

(** An unsigned result is at least the exact one, less a rounding error. *)
Lemma rounded_up_to o a b : unsigned (on_doubles o a b) -> finite (on_doubles o a b) ->
  finite a /\ finite b /\ 0 <= real (on_doubles o a b) /\
  on_reals o (real a) (real b) <= real (on_doubles o a b) * (1 + roundoff) + roundoff * tiny.
Proof.
  intros Hpositive%unsigned_real (Fa & Fb & Hreal)%operation_finite. repeat split; try assumption.
  generalize (rnd_error_with_underflow (on_reals o (real a) (real b))).
  rewrite <- Hreal, (Rabs_pos_eq _ Hpositive). intros Herror%Rabs_le_inv. lra.
Qed.

Lemma add_up_to a b : unsigned a -> unsigned b -> finite (a ⊕ b) ->
  finite a /\ finite b /\ 0 <= real (a ⊕ b) /\
  real a + real b <= real (a ⊕ b) * (1 + roundoff) + roundoff * tiny.
Proof. intros Ha Hb. now apply (rounded_up_to Plus), unsigned_add. Qed.

Lemma mul_up_to a b : unsigned a -> unsigned b -> finite (a ⊗ b) ->
  finite a /\ finite b /\ 0 <= real (a ⊗ b) /\
  real a * real b <= real (a ⊗ b) * (1 + roundoff) + roundoff * tiny.
Proof. intros Ha Hb. apply (rounded_up_to Times), unsigned_mul. now rewrite Ha, Hb. Qed.

Lemma unsigned_product a b : unsigned a -> unsigned b -> unsigned (a ⊗ b).
Proof. intros Ha Hb. apply unsigned_mul. now rewrite Ha, Hb. Qed.

Create HintDb unsigned.
#[local] Hint Resolve unsigned_add unsigned_product unsigned_abs : unsigned.
Local Ltac unsigned := solve [auto 8 with unsigned nocore].

Section Enclosure.
Variable xs : list double.
Local Notation val := (value_of xs).

Let constant m e x : representable m e = true -> (m <? 0)%Z = false -> dyadic m e = x ->
  unsigned (val (FConst m e)) /\ real (val (FConst m e)) = x.
Proof. intros (_ & Hreal & Hsign)%nearest_double_exact Hm <-. rewrite Hm in Hsign. now split. Qed.

Let slack_value := constant 1 (-500) slack eq_refl eq_refl (dyadic_1 _).

Let widen_covers inherited midpoint : let radius := val (widen_expr inherited midpoint) in
  unsigned (val inherited) ->
  unsigned radius /\
  (finite radius -> finite (val inherited) /\ finite (val midpoint) /\
     real (val inherited) * (1 + 8 * roundoff) + roundoff * Rabs (real (val midpoint)) + 8 * tiny <=
     real radius).
Proof.
  destruct (constant 1 (-53) roundoff eq_refl eq_refl (dyadic_1 _)) as [Uroundoff Hroundoff].
  destruct (constant (2 ^ 49 + 1) (-49)
    (562949953421313 * / 562949953421312) eq_refl eq_refl eq_refl)
    as [Uinflation Hinflation].
  destruct slack_value as [Uslack Hslack].
  revert Uroundoff Hroundoff Uinflation Hinflation Uslack Hslack.
  change (val (widen_expr inherited midpoint)) with
    ((val inherited ⊕ val (FConst 1 (-53)) ⊗ Babs (val midpoint)) ⊗ val
      (FConst (2 ^ 49 + 1) (-49)) ⊕ val (FConst 1 (-500))).
  generalize (val (FConst 1 (-53))), (val (FConst (2 ^ 49 + 1) (-49))), (val (FConst 1 (-500))).
  intros u inflation s Uu Hu Uinflation Hinflation Us Hs radius Uinherited. subst radius.
  split; [unsigned|].
  intros (F3 & _ & _ & H4)%add_up_to; [|unsigned ..].
  apply mul_up_to in F3 as (F2 & _ & _ & H3); [|unsigned ..].
  apply add_up_to in F2 as (Finherited & F1 & _ & H2); [|unsigned ..].
  apply mul_up_to in F1 as (_ & Fmidpoint & _ & H1); [|unsigned ..].
  rewrite Hu, abs_real in H1. rewrite Hinflation in H3. rewrite Hs in H4.
  apply unsigned_real in Uinherited.
  generalize tiny_small, (Rabs_pos (real (val midpoint))). rewrite abs_finite in Fmidpoint.
  repeat split; (assumption || lra).
Qed.

(** A finite radius encloses the exact value. It is normal, so that adding to it cannot
    underflow. *)
Definition encloses (p : polynomial) : Prop :=
  let (midpoint, radius) := (val (poly_expr p), val (radius_expr p)) in
  unsigned radius /\
  (finite radius -> finite midpoint /\ tiny <= real radius /\
     Rabs (real midpoint - determinant p xs) <= real radius).

Let leaf_encloses d s : encloses (Leaf d s).
Proof.
  destruct (constant (2 ^ 49 + 1) (-102)
    (562949953421313 * / 5070602400912917605986812821504) eq_refl eq_refl eq_refl)
    as [Uroundoff Hroundoff].
  destruct slack_value as [Uslack Hslack]. revert Uroundoff Hroundoff Uslack Hslack.
  unfold encloses.
  change (val (radius_expr _)) with
    (val (FConst (2 ^ 49 + 1) (-102)) ⊗ Babs (leaf xs d) ⊕ val (FConst 1 (-500))).
  change (val (poly_expr _)) with (leaf xs d).
  change (determinant _ xs) with (exact_difference xs d).
  generalize (val (FConst (2 ^ 49 + 1) (-102))), (val (FConst 1 (-500))). intros u t Uu Hu Ut Ht.
  split; [unsigned|]. intros (F1 & _ & _ & H2)%add_up_to; [|unsigned ..].
  apply mul_up_to in F1 as (_ & Fleaf & _ & H1); [|unsigned ..]. rewrite abs_finite in Fleaf.
  rewrite Hu, abs_real in H1. rewrite Ht in H2.
  generalize tiny_small, (Rabs_pos (real (leaf xs d))),
    (rnd_error_with_underflow (exact_difference xs d)).
  rewrite <- (proj2 (leaf_finite xs d Fleaf)). repeat split; (assumption || lra).
Qed.

(** It is enough for [inherited] to cover, within a few roundings, what the operands pass on. *)
Let operation_encloses o a b inherited :
  radius_expr (Op o a b) = widen_expr inherited (poly_expr (Op o a b)) ->
  unsigned (val inherited) ->
  (finite (val inherited) ->
     Rabs (on_reals o (real (val (poly_expr a))) (real (val (poly_expr b))) - determinant
       (Op o a b) xs)
     <= real (val inherited) * (1 + 8 * roundoff) + tiny) ->
  encloses (Op o a b).
Proof.
  intros Hradius Uinherited Hinherited. unfold encloses. rewrite Hradius.
  destruct (widen_covers inherited (poly_expr (Op o a b)) Uinherited) as [Uradius Hcovers].
  split; [exact Uradius|]. intros (Hpassed%Hinherited%Rabs_le_inv & Fmidpoint & Hwide)%Hcovers.
  split; [exact Fmidpoint|]. cbn [poly_expr] in *. set (radius := real (val (widen_expr _ _))) in *.
  cbn [value_of] in *. apply operation_finite in Fmidpoint as (_ & _ & Hmidpoint).
  rewrite Hmidpoint in *.
  set (x := on_reals o _ _) in *. apply unsigned_real in Uinherited.
  generalize tiny_small, (Rabs_pos (rnd x)), (Rabs_le_inv _ _ (rnd_error_with_underflow x)).
  split; [|apply Rabs_le]; lra.
Qed.

Let product_encloses a b : encloses a -> encloses b -> encloses (Op Times a b).
Proof.
  intros [Ua Ha] [Ub Hb]. eapply operation_encloses; [reflexivity | ..]; fold radius_expr;
    cbn [value_of on_doubles on_reals]; [unsigned|].
  intros (Fleft & Fright & Hpositive & Hsum)%add_up_to; [|unsigned ..].
  apply mul_up_to in Fleft as (_ & (_ & Nb & Eb)%Hb & _ & Hleft); [|unsigned ..].
  apply mul_up_to in Fright as ((_ & Na & Ea)%Ha & Finner & _ & Hright); [|unsigned ..].
  destruct (below_add_right _ _ (unsigned_abs _) Finner) as [_ Hinner_normal].
  apply dadd_finite in Finner as (_ & _ & Hinner). rewrite abs_real in Hleft, Hinner.
  change (determinant (Op Times a b) xs) with (determinant a xs * determinant b xs).
  set (x := real (val (poly_expr a))) in *. set (y := real (val (poly_expr b))) in *.
  set (rx := real (val (radius_expr a))) in *. set (ry := real (val (radius_expr b))) in *.
  set (inner := real (Babs _ ⊕ _)) in *. destruct tiny_small as [Htiny _].
  assert (Herror : Rabs (inner - (Rabs y + ry)) <= roundoff * inner)
    by (rewrite Hinner at 1; apply rnd_error_by_result; [rewrite <- Hinner; apply Rabs_le|]; lra).
  apply Rabs_le_inv in Herror.
  assert (Hexact : Rabs (determinant b xs) <= inner * (1 + roundoff))
    by (rewrite Rabs_minus_sym in Eb; generalize (Rabs_triang_inv (determinant b xs) y); lra).
  replace (x * y - _) with (x * (y - determinant b xs) + (x - determinant a xs) * determinant b xs)
    by ring.
  eapply Rle_trans; [apply Rabs_triang|]. rewrite !Rabs_mult.
  apply Rle_trans with (Rabs x * ry + rx * (inner * (1 + roundoff))).
  - apply Rplus_le_compat; apply Rmult_le_compat; auto using Rabs_pos, Rle_refl.
  - assert (0 <= Rabs x * ry) by (apply Rmult_le_pos; [apply Rabs_pos | lra]). lra.
Qed.

Theorem radius_encloses p : encloses p.
Proof.
  induction p as [d s|o a IHa b IHb]; [apply leaf_encloses|].
  destruct o; [| |now apply product_encloses].
  all: destruct IHa as [Ua Ha], IHb as [Ub Hb].
  all: eapply operation_encloses; [reflexivity | ..]; fold radius_expr;
    cbn [value_of on_doubles]; [unsigned|].
  all: intros ((_ & _ & Ea%Rabs_le_inv)%Ha &
    (_ & _ & Eb%Rabs_le_inv)%Hb & Hpositive & Hsum)%add_up_to; try assumption.
  all: unfold determinant in *; cbn [exact on_reals]; generalize tiny_small; intros; apply Rabs_le;
    lra.
Qed.
End Enclosure.

(** A method of this shape gives up or returns the exact sign. *)
Theorem interval_sound c m : shape always m (arity c) = interval_tree (poly c) ->
  forall xs, length xs = arity c -> sound_stage m xs (determinant (poly c) xs).
Proof.
  intros Hshape xs Harity _. unfold returns. rewrite (call_shape always), Harity, Hshape.
  unfold interval_tree. rewrite follow_if_greater.
  destruct (less _ _) eqn:Hclear; [right | now left].
  destruct (radius_encloses xs (poly c)) as [Uradius Hencloses].
  assert (Fradius := less_finite _ _ Uradius Hclear).
  destruct (Hencloses Fradius) as (Fmidpoint & _ & Herror).
  now apply follow_answer_sign with (value_of xs (radius_expr (poly c))).
Qed.
