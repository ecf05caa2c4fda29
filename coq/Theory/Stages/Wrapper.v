(** A predicate that checks its arguments, and hands some of them and its constants to another. *)

From Coq Require Import Bool String List Reals ZArith.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.Cascade Constructions.Terms.
Import ListNotations.

(** A boolean is narrowed once more on its way out. *)
Definition wrapper_tree (narrows : bool) names require inner (atoms : list atom) : tree :=
  check_arguments require 0 names
    (bind inner (map compile (map atom_expr atoms)) (fun e =>
      Answer (if narrows then Binary IAnd e (int 1) else e))).

Theorem wrapper_exact zero_test names xs inner_names atoms require inner m f x :
  length xs = length names -> length atoms = length inner_names ->
  shape never m (length names) = wrapper_tree zero_test names require inner atoms ->
  shape never require 2 = require_tree ->
    forallb (fun a => well_formed (length names) (Atom a)) atoms = true ->
  f (map (fun a => term_value xs (Atom a)) atoms) = x ->
  (let ys := map (fun a => value_of xs (atom_expr a)) atoms in
   exact_predicate inner (combine inner_names ys) (result zero_test (f (map real ys)))) ->
  exact_predicate m (combine names xs) (result zero_test x).
Proof.
  cbv zeta. intros Hlength Hinner_length Hshape Hrequire Hformed <-. unfold exact_predicate.
  set (ys := map _ atoms). destruct (all_finite_iff names xs Hlength) as [-> Hiff].
  destruct (all_finite_iff inner_names ys) as [-> Hinner_iff]; [unfold ys; now rewrite map_length|].
  intros Hinner. rewrite (call_shape never), Hlength, Hshape. unfold wrapper_tree.
  rewrite (follow_checks xs require _ Hrequire names [] xs eq_refl Hlength :
    follow _ (check_arguments _ 0 _ _) = _).
  unfold double in *. destruct (find _ (combine names xs)) as [[]|]; [reflexivity|].
  assert (Hys : Forall finite ys /\ map real ys = map (fun a => term_value xs (Atom a)) atoms).
  { assert (Hfinite := proj1 Hiff eq_refl). clear - Hformed Hfinite. subst ys.
    induction atoms as [|a atoms IH]; [split; constructor|].
    apply andb_prop in Hformed as [Ha [Hall Hreal]%IH].
    destruct (atom_is_exact xs _ a Ha) as [Fa Ra]. cbn [map].
    split; [constructor; auto | now f_equal]. }
  rewrite (proj2 Hinner_iff (proj1 Hys)) in Hinner. rewrite <- (proj2 Hys).
  edestruct follow_bind as [Hvalue ->].
  { rewrite map_map, (map_ext _ _ (eval_compile xs)), map_map, <- (map_map _ Double). exact Hinner.
    }
  destruct zero_test; cbn [follow]; [|now rewrite Hvalue]. revert Hvalue.
  generalize (Result inner (map compile (map atom_expr atoms))).
  intros e He. cbn [eval]. rewrite He. unfold result, is_zero. now destruct (Req_EM_T _ _).
Qed.
