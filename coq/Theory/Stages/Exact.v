(** The last stage: the arguments as multiples of one unit, and the polynomial in BigInteger. *)

From Coq Require Import Bool List Reals ZArith Lia.
From Plumbline Require Export Stages.Units.
Local Open Scope Z_scope.

Section Exact.
Variable c : certified.

Definition weight_argument (i : nat) : bool :=
  existsb (fun d => squared d && existsb (Nat.eqb i) (operands d)) (differences (poly c)).

Definition in_units_expr (unit : expr) (i : nat) : expr :=
  Binary BigShl (Unary BigOf (significand_expr (Arg i)))
    (Binary ISub (exponent_expr (Arg i))
      (if weight_argument i then Binary IAdd unit unit else unit)).

Fixpoint big_expr (unit : expr) (p : polynomial) : expr :=
  match p with
  | Leaf d _ => difference_expr BigSub (in_units_expr unit) d
  | Op o a b =>
    Binary (match o with Plus => BigAdd | Minus => BigSub | Times =>
      BigMul end) (big_expr unit a) (big_expr unit b)
  end.

Definition exact_tree :=
  Answer (Unary BigSignum (big_expr (unit_expr (arity c) weight_argument) (poly c))).

(** A method of this shape returns the exact sign. *)
Theorem exact_sound m : shape always m (arity c) = exact_tree ->
  operands_suit (arity c) weight_argument (differences (poly c)) = true ->
  forall xs, length xs = arity c -> exact_stage m xs (determinant (poly c) xs).
Proof.
  intros Hshape Hoperands xs Harity Hfinite. unfold returns.
  rewrite (call_shape always), Harity, Hshape.
  destruct (eval_unit xs (arity c) weight_argument Hfinite) as (unit & Hunit & Hrange & Hdivides).
  unfold exact_tree. set (u := unit_expr _ _) in *. clearbody u.
  set (z i := in_units (argument xs i) (if weight_argument i then unit + unit else unit)).
  assert (Hz : forall i, eval (map Double xs) (in_units_expr u i) = Big (z i)).
  { intros i. assert (Fi := argument_finite xs i Hfinite).
    destruct (field_ranges _ Fi) as (_ & Hexponent & _).
    unfold in_units_expr, z. evaluate.
    rewrite (eval_significand _ _ _ (eval_argument xs i) Fi),
      (eval_exponent _ _ _ (eval_argument xs i) Fi).
    destruct (weight_argument i); evaluate; rewrite Hunit; evaluate;
      now rewrite ?(wrap32_small (unit + unit)), wrap32_small by lia. }
  assert (Hbig : forall p, eval (map Double xs) (big_expr u p) =
    Big (integer (integer_difference z) p)).
  { induction p as [d s|o a IHa b IHb]; cbn [big_expr integer].
    - unfold difference_expr, integer_difference.
      destruct (subtrahend d); evaluate; now rewrite !Hz.
    - evaluate. rewrite IHa, IHb. now destruct o. }
  cbn [follow]. evaluate. rewrite Hbig. do 2 f_equal. symmetry.
  apply (integer_sign _ _ unit); [apply poly_homogeneous|]. intros d Hd.
  apply integer_difference_correct. intros i Hi.
  destruct (operands_suit_correct _ _ _ d i Hoperands Hd Hi) as [Hgrain%Hdivides Hweight].
  rewrite (in_units_correct _ _ (argument_finite xs i Hfinite) Hgrain). fold (z i). f_equal.
  rewrite Hweight. unfold leaf_degree. destruct (squared d); lia.
Qed.
End Exact.
