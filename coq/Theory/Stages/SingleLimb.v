(** The exact stage for differences below 2^53 units, which doubles subtract without rounding. *)

From Coq Require Import Bool List Reals ZArith Lia.
From Plumbline Require Export Arith.Splitting Stages.LimbPolynomial.
Import ListNotations.
Local Open Scope Z_scope.

Definition single_limb_tree (c : certified) (inputs : list difference) (of_limbs : method) : tree :=
  let unit := unit_expr (arity c) (fun _ => false) in
  let scale := power_expr (Binary ISub (int 0) (Binary IMin unit (int 960))) in
  let scaled d := Binary DMul (compile (leaf_expr d)) scale in
  Branch IfLt unit (int (-960)) give_up
    (call_if_small scaled inputs of_limbs (flat_map (fun d => [Unary D2L (scaled d)]) inputs)).

(** Two methods of these shapes give up or return the exact sign. *)
Theorem single_limb_sound c inputs m of_limbs :
  shape helpers m (arity c) = single_limb_tree c inputs of_limbs ->
  limbs_shape 1 53 c inputs of_limbs = limbs_expected 1 c inputs of_limbs ->
  lists_differences c inputs && operands_suit (arity c) (fun _ => false) inputs = true ->
  forall xs, length xs = arity c -> sound_stage m xs (determinant (poly c) xs).
Proof.
  intros Hshape Hlimbs [Hlisted Hoperands]%andb_prop xs Harity Hfinite.
  unfold returns. rewrite (call_shape helpers), Harity, Hshape. unfold single_limb_tree.
  destruct (eval_unit xs (arity c) (fun _ => false) Hfinite) as (finest & Hfinest & _ & Hdivides).
  set (u := unit_expr _ _) in *. clearbody u. cbn [follow]. rewrite Hfinest. evaluate. cbn [holds].
  destruct (Z.ltb_spec finest (-960)) as [|Hrange]; [now left|]. set (unit := Z.min finest 960).
  destruct (eval_power (map Double xs) (Binary ISub (int 0) (Binary IMin u (int 960))) (- unit))
    as (scale & Escale & _ & Hscale); [evaluate; rewrite Hfinest; evaluate; now rewrite wrap32_small
      by lia | lia|].
  set (s := power_expr _) in *. clearbody s.
  assert (Escaled : forall d, eval (map Double xs) (Binary DMul (compile (leaf_expr d)) s) =
    Double (leaf xs d ⊗ scale))
    by (intros d; evaluate; now rewrite eval_compile, Escale).
  apply (follow_call_if_small _ _ _ _ _ _ _ Escaled). intros Hsmall.
  set (z := integer_difference (fun i => in_units (argument xs i) unit)).
  assert (Hinputs : forall d, In d inputs -> exact_difference xs d = dyadic (z d) unit /\
            truncate (2 ^ 63) (leaf xs d ⊗ scale) = z d /\ Z.abs (z d) < 2 ^ 53).
  { intros d Hd. assert (Hexact : exact_difference xs d = dyadic (z d) unit).
    { apply integer_difference_correct. intros i Hi.
      apply in_units_correct; [now apply argument_finite|].
      destruct (operands_suit_correct _ _ _ d i Hoperands Hd Hi) as [Hgrain%Hdivides _]. lia. }
    destruct (Hsmall d Hd) as [Fscaled Hbelow].
    destruct (dmul_finite _ _ Fscaled) as (Fleaf & _ & Hreal).
    rewrite (proj2 (leaf_finite xs d Fleaf)), Hexact, Hscale in Hreal. rewrite Hreal in Hbelow.
    apply small_multiple in Hbelow as [Hinteger Hsize]; [|lia]. rewrite Hinteger in Hreal.
    repeat split; try assumption. apply truncate_integer; (assumption || lia). }
  rewrite (map_flat_map_on _ _ (fun d => map Long [z d])).
  - rewrite (sign_of_limbs 1 53 c); try easy.
    + do 2 f_equal. symmetry. apply (integer_sign _ _ unit); [apply poly_homogeneous|].
      intros d Hd%(lists_differences_correct c _ d Hlisted).
      destruct (operands_suit_correct _ _ _ d _ Hoperands Hd (or_introl eq_refl)) as [_ Hsquared].
      rewrite (proj1 (Hinputs d Hd)). unfold leaf_degree. rewrite <- Hsquared.
      cbn [limbs_value fold_right]. f_equal; lia.
    + intros d (_ & _ & Hsize)%Hinputs. cbn [limbs_value fold_right]. repeat constructor; lia.
  - intros d (_ & <- & _)%Hinputs. cbn [map]. f_equal.
    exact (f_equal (apply_unary D2L) (Escaled d)).
Qed.
