(** The exact stage for arguments below 2^109 units, each split into two limbs. *)

From Coq Require Import Bool List Reals ZArith Lia.
From Plumbline Require Export Arith.Splitting Stages.LimbPolynomial.
Import ListNotations.
Local Open Scope Z_scope.

Definition high_limb_expr (y : expr) := Unary D2L (Unary DRint y).
Definition low_limb_expr (y : expr) :=
  Unary D2L (Binary DMul (Binary DSub y (Unary DRint y)) (Const (CDouble 1 56))).

Definition fixed_width_tree (c : certified) (inputs : list difference) (of_limbs : method) : tree :=
  let unit := unit_expr (arity c) (fun _ => false) in
  let scale := power_expr (Binary ISub (int (-56)) (Binary IMin unit (int 960))) in
  let scaled i := Binary DMul (Arg i) scale in
  let limb part := difference_expr LSub (fun i => part (scaled i)) in
  call_if_small scaled (seq 0 (arity c)) of_limbs
    (flat_map (fun d => [limb low_limb_expr d; limb high_limb_expr d]) inputs).

Lemma eval_long_difference env operand (z : nat -> Z) limit d : limit <= 2 ^ 61 ->
  (forall i, In i (operands d) -> eval env (operand i) = Long (z i) /\ Z.abs (z i) <= limit) ->
  eval env (difference_expr LSub operand d) = Long (integer_difference z d) /\
  Z.abs (integer_difference z d) <= 2 * limit.
Proof.
  unfold difference_expr, integer_difference, operands. intros Hlimit Hoperands.
  destruct (Hoperands (minuend d)) as [Ei Hi]; [now left|].
  destruct (subtrahend d) as [j|]; [|split; [exact Ei | lia]].
  destruct (Hoperands j) as [Ej Hj]; [now right; left|].
  evaluate. rewrite Ei, Ej. evaluate. rewrite wrap64_small by lia. split; [reflexivity | lia].
Qed.

(** Two methods of these shapes give up or return the exact sign. *)
Theorem fixed_width_sound c inputs m of_limbs :
  shape helpers m (arity c) = fixed_width_tree c inputs of_limbs ->
  limbs_shape 2 110 c inputs of_limbs = limbs_expected 2 c inputs of_limbs ->
  lists_differences c inputs && operands_suit (arity c) (fun _ => false) inputs = true ->
  forall xs, length xs = arity c -> sound_stage m xs (determinant (poly c) xs).
Proof.
  intros Hshape Hlimbs [Hlisted Hoperands]%andb_prop xs Harity Hfinite.
  unfold returns. rewrite (call_shape helpers), Harity, Hshape. unfold fixed_width_tree.
  destruct (eval_unit xs (arity c) (fun _ => false) Hfinite)
    as (finest & Hfinest & Hrange & Hdivides).
  set (u := unit_expr _ _) in *. clearbody u. set (unit := Z.min finest 960).
  destruct (eval_power (map Double xs) (Binary ISub (int (-56)) (Binary IMin u (int 960)))
    (-56 - unit))
    as (scale & Escale & _ & Hscale); [evaluate; rewrite Hfinest; evaluate; now rewrite wrap32_small
      by lia | lia|].
  set (s := power_expr _) in *. clearbody s. set (y i := argument xs i ⊗ scale).
  assert (Escaled : forall i, eval (map Double xs) (Binary DMul (Arg i) s) = Double (y i))
    by (intros i; exact (f_equal2 (apply_binary DMul) (eval_argument xs i) Escale)).
  apply (follow_call_if_small _ _ _ _ _ _ _ Escaled). intros Hsmall.
  set (low i := low_limb (y i)). set (high i := high_limb (y i)).
  set (z i := low i + base * high i).
  assert (Hsplit : forall d i, In d inputs -> In i (operands d) ->
            real (argument xs i) = dyadic (z i) unit /\ Z.abs (low i) <= 2 ^ 55 /\
            Z.abs (z i) < 2 ^ 109).
  { intros d i Hd Hi. destruct (operands_suit_correct _ _ _ d i Hoperands Hd Hi) as [Hin _].
    specialize (Hdivides i Hin). destruct (Hsmall i) as [Fy Hbelow]; [apply in_seq; lia|].
    destruct (as_multiple _ unit (argument_finite xs i Hfinite)) as (n & k & Hranges & Hx); [lia|].
    destruct (dmul_finite _ _ Fy) as (_ & _ & Hy).
    rewrite Hx, Hscale, dyadic_scale, rnd_dyadic in Hy by lia.
    replace (k + unit + _) with (k + -56) in Hy by lia. unfold z, low, high.
    destruct (split_limbs _ n k Fy Hbelow Hy Hranges) as (-> & Hsizes).
    now rewrite Hx, dyadic_shift by lia. }
  set (limbs d := [integer_difference low d; integer_difference high d]).
  assert (Hvalue : forall d, limbs_value (limbs d) = integer_difference z d)
    by (intros d; unfold limbs, z, integer_difference; cbn [limbs_value fold_right];
      destruct (subtrahend d); ring).
  assert (Hparts : forall d, In d inputs ->
    (eval (map Double xs) (difference_expr LSub (fun i =>
      low_limb_expr (Binary DMul (Arg i) s)) d) = Long (integer_difference low d) /\
     Z.abs (integer_difference low d) <= 2 * 2 ^ 55) /\
    (eval (map Double xs) (difference_expr LSub (fun i =>
      high_limb_expr (Binary DMul (Arg i) s)) d) = Long (integer_difference high d) /\
     Z.abs (integer_difference high d) <= 2 * 2 ^ 55)).
  { intros d Hd. split; (apply eval_long_difference; [easy|]);
      intros i (_ & Hsizes)%(Hsplit d i Hd).
    all: split; [|unfold z in Hsizes; lia]; generalize (Escaled i);
      generalize (Binary DMul (Arg i) s).
    all: intros x Hx; unfold low_limb_expr, high_limb_expr; evaluate; now rewrite Hx. }
  rewrite (map_flat_map_on _ _ (fun d => map Long (limbs d))).
  - rewrite (sign_of_limbs 2 110 c); try easy.
    + do 2 f_equal. symmetry. apply (integer_sign _ _ unit); [apply poly_homogeneous|].
      intros d Hd%(lists_differences_correct c _ d Hlisted).
      destruct (operands_suit_correct _ _ _ d _ Hoperands Hd (or_introl eq_refl)) as [_ Hsquared].
      unfold leaf_degree. rewrite Hvalue, <- Hsquared, Z.mul_1_r. apply integer_difference_correct.
      intros i Hi. now apply (Hsplit d).
    + intros d Hd. split; [destruct (Hparts d Hd) as [[_ ?] [_ ?]]; now repeat constructor|].
      rewrite Hvalue. generalize (fun i Hi => proj2 (proj2 (Hsplit d i Hd Hi))). clear.
      unfold integer_difference, operands. intros Hsizes.
      assert (Hi := Hsizes _ (or_introl eq_refl)).
      destruct (subtrahend d) as [j|]; [assert (Hj := Hsizes j (or_intror (or_introl eq_refl)))|];
        lia.
  - intros d [[Elow _] [Ehigh _]]%Hparts. cbn [map limbs]. now rewrite Elow, Ehigh.
Qed.
