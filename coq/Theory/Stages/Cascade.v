(** A public predicate: the stages that take any doubles, the check of each argument, and the
    other stages in turn. *)

From Coq Require Import Bool String List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.Trees.
Import ListNotations.

(** Finite.require. *)
Definition require_tree : tree :=
  if_at_most (FAbs (FArg 0)) (FConst (2 ^ 53 - 1) 971) (Answer (Const CBlank)) (Raise (Arg 1)).

Lemma at_most_largest (d : double) : at_most (Babs d) (nearest_double (2 ^ 53 - 1) 971) =
  is_finite d.
Proof.
  destruct (nearest_double_exact (2 ^ 53 - 1) 971 eq_refl) as (Fmax & Hmax & _).
  set (max := nearest_double _ _) in *. clearbody max.
  destruct (is_finite d) eqn:Fd; [|destruct d; try discriminate; now destruct max].
  destruct (field_ranges d Fd) as (Hm & He & _), (decode d Fd) as (_ & _ & _ & Hd).
  assert (Hle : (real (Babs d) <= real max)%R).
  { rewrite abs_real, Hmax, Hd. unfold dyadic. rewrite Rabs_mult, <- abs_IZR, (Rabs_pos_eq (pow2 _))
      by apply bpow_ge_0.
    apply Rmult_le_compat; [apply IZR_le; lia | apply bpow_ge_0 | apply IZR_le; lia | apply bpow_le;
      lia]. }
  unfold at_most, less, equal. rewrite Bcompare_correct; [|now apply abs_finite | exact Fmax].
  unfold real in Hle. destruct (Rcompare_spec (B2R (Babs d)) (B2R max)); (reflexivity || lra).
Qed.

Lemma execute_require require d message : shape never require 2 = require_tree ->
  execute require [Double d; message] = if is_finite d then Returned Undefined else Thrown message.
Proof.
  intros Hshape. rewrite (execute_shape never). cbn [length]. rewrite Hshape, <- at_most_largest.
  cbn [require_tree if_at_most follow compile eval nth apply_unary constant_value apply_binary].
  unfold dcmp, at_most, less, equal. now destruct (Bcompare _ _) as [[]|].
Qed.

Section Cascade.
Variable names : list string.
Let arguments := all_arguments (length names).

(** Tries each stage until one is certain, and passes the answer to [finish]. *)
Definition attempts (finish : expr -> tree) (stages : list method) (otherwise : tree) : tree :=
  fold_right
    (fun m next => Await m arguments
       (Branch IfEq (Result m arguments) (int uncertain) next (finish (Result m arguments))))
    otherwise stages.

Definition try_stages (finish : expr -> tree) (stages : list method) (last : method) : tree :=
  attempts finish stages (Await last arguments (finish (Result last arguments))).

Fixpoint check_arguments (require : method) (first : nat) (remaining : list string) (next : tree) :
  tree :=
  match remaining with
  | [] => next
  | name :: others =>
    Await require [Arg first; Const (CText (name ++ " is NaN or infinite"))]
      (check_arguments require (S first) others next)
  end.

Definition slow_path_tree filters require stages last :=
  attempts Answer filters (check_arguments require 0 names (try_stages Answer stages last)).

Definition finish (zero_test : bool) (e : expr) : tree :=
  if zero_test
  then Branch IfEq e (int 0) (Answer (Binary IAnd (int 1) (int 1)))
    (Answer (Binary IAnd (int 0) (int 1)))
  else Answer e.

Definition result (zero_test : bool) (det : R) : Z := if zero_test then is_zero det else sign det.

Variables (xs : list double) (det : R).
Hypothesis arity_matches : length xs = length names.
Local Notation env := (map Double xs).

Let passes_arguments m : execute m (map (eval env) arguments) = call m xs.
Proof.
  unfold arguments. rewrite <- arity_matches, <- (map_length Double).
  rewrite <- (app_nil_r env) at 1. now rewrite eval_all_arguments.
Qed.

Let follow_finish zero_test e : eval env e = Int (sign det) ->
  follow env (finish zero_test e) = Returned (Int (result zero_test det)).
Proof.
  intros He. destruct zero_test; cbn [finish follow result]; rewrite He; [|reflexivity].
  unfold is_zero. destruct (Req_EM_T det 0), (sign_cases det) as [[? ->]|[[? ->]|[? ->]]];
    (reflexivity || lra).
Qed.

Let follow_last zero_test m : returns m xs (sign det) ->
  follow env (Await m arguments (finish zero_test (Result m arguments))) =
  Returned (Int (result zero_test det)).
Proof.
  intros Hm. cbn [follow]. rewrite passes_arguments, Hm. apply follow_finish.
  cbn [eval]. now rewrite passes_arguments, Hm.
Qed.

(** Stages that give up, or else show [P] and return the sign. *)
Let follow_attempts (P : Prop) zero_test stages otherwise :
  Forall (fun m => returns m xs uncertain \/ P /\ returns m xs (sign det)) stages ->
  let outcome := follow env (attempts (finish zero_test) stages otherwise) in
  outcome = follow env otherwise \/ P /\ outcome = Returned (Int (result zero_test det)).
Proof.
  cbv zeta. induction 1 as [|m stages [Hm|[HP Hm]] _ IH]; [now left | ..];
    cbn [attempts fold_right follow eval]; rewrite !passes_arguments, !Hm; [exact IH | right].
  split; [exact HP|].
  replace (follow env (finish _ _)) with (Returned (Int (result zero_test det))).
  - now destruct (sign_cases det) as [[_ ->]|[[_ ->]|[_ ->]]].
  - symmetry. apply follow_finish. cbn [eval]. now rewrite passes_arguments, Hm.
Qed.

Local Notation not_finite := (fun argument : string * double => negb (is_finite (snd argument))).

Lemma follow_checks require next : shape never require 2 = require_tree ->
  forall remaining checked unchecked, xs = checked ++ unchecked ->
  length unchecked = length remaining ->
  follow env (check_arguments require (length checked) remaining next) =
  match find not_finite (combine remaining unchecked) with
  | Some (name, _) => Thrown (Text (name ++ " is NaN or infinite"))
  | None => follow env next
  end.
Proof.
  intros Hrequire.
  induction remaining as [|name others IH]; intros checked [|d unchecked] Hxs Hlength; try easy.
  injection Hlength as Hlength.
  cbn [check_arguments follow map combine find]. rewrite eval_argument.
  replace (argument xs (length checked)) with d by (rewrite Hxs; symmetry; apply nth_middle).
  rewrite execute_require by exact Hrequire. cbn [snd].
  destruct (is_finite d); [|reflexivity]. rewrite <- (last_length checked d).
  apply IH; [now rewrite <- app_assoc | exact Hlength].
Qed.

Lemma all_finite_iff : forall labels (ds : list double), length ds = length labels ->
  map snd (combine labels ds) = ds /\
  (find not_finite (combine labels ds) = None <-> Forall finite ds).
Proof.
  induction labels as [|label labels IH]; intros [|d ds] Hlength; try easy.
  injection Hlength as Hlength.
  destruct (IH ds Hlength) as [Hsnd Hiff]. cbn. rewrite Hsnd, Forall_cons_iff, <- Hiff.
  unfold finite. cbn. now destruct (is_finite d).
Qed.

(** A method of this shape is exact if each of its stages is sound and the last cannot give up. *)
Theorem cascade_exact zero_test public first slow filters require stages last :
  shape never public (length names) = try_stages (finish zero_test) first slow ->
  shape never slow (length names) = slow_path_tree filters require stages last ->
  shape never require 2 = require_tree ->
  Forall (fun m => sound_filter m xs det) first -> Forall (fun m =>
    sound_filter m xs det) filters ->
  Forall (fun m => sound_stage m xs det) stages -> exact_stage last xs det ->
  exact_predicate public (combine names xs) (result zero_test det).
Proof.
  intros Hpublic Hslow Hrequire Hfirst Hfilters Hstages Hlast. unfold exact_predicate.
  change (find _ (combine names xs)) with (find not_finite (combine names xs)).
  destruct (all_finite_iff names xs arity_matches) as [-> Hiff].
  rewrite (call_shape never), arity_matches, Hpublic. unfold try_stages.
  set (later := Await slow _ _).
  destruct (follow_attempts _ zero_test _ later Hfirst) as [->|[->%Hiff Hdone]];
    [subst later | exact Hdone].
  assert (Hcall := call_shape never slow xs). rewrite arity_matches, Hslow in Hcall.
  unfold slow_path_tree in Hcall. change Answer with (finish false) in Hcall.
  set (checked := check_arguments _ _ _ _) in Hcall.
  destruct (follow_attempts _ false _ checked Hfilters) as [Hnext|[->%Hiff Hdone]];
    [|apply follow_last; unfold returns; now rewrite Hcall].
  rewrite Hnext in Hcall. unfold checked in Hcall.
  rewrite (follow_checks require _ Hrequire names [] xs eq_refl arity_matches) in Hcall.
  destruct (find _ _) as [[name d]|]; [cbn [follow]; now rewrite passes_arguments, Hcall|].
  assert (Hfinite := proj1 Hiff eq_refl). apply follow_last. unfold returns. rewrite Hcall.
  edestruct (follow_attempts True false stages) as [Hnone|[_ Hdone]]; [| |exact Hdone].
  - revert Hstages. apply Forall_impl. intros m Hm. destruct (Hm Hfinite); auto.
  - unfold try_stages. rewrite Hnone. now apply (follow_last false), Hlast.
Qed.
End Cascade.

(** Leaves one goal for each stage of a list. *)
Ltac each_stage := repeat apply Forall_cons; try apply Forall_nil.
