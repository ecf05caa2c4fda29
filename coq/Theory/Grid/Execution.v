(** Tactics that run one method symbolically, leaving its branching callees as calls. *)
From Coq Require Import List ZArith Reals Lia Bool.
From Flocq Require Import Raux.
From Plumbline Require Export Jvm.Symbolic.
From Plumbline Require Import Trusted.Grid.Spec Grid.Quotient Grid.Longs.
Open Scope Z_scope.

(** Evaluation expands the callees in a tree. This names them again, as the caller's code does. *)
Ltac name_callee expanded code :=
  lazymatch code with
  | Call ?callee ?rest => first [change expanded with callee | name_callee expanded rest]
  | Step _ ?rest => name_callee expanded rest
  end.

Arguments apply_unary !op !v /.
Arguments apply_binary !op !u !v /.

Ltac simplify :=
  cbn [follow eval map nth constant_value apply_unary apply_binary is_undefined holds].

(** Replaces the execution of [m] by its decision tree. *)
Ltac enter m :=
  rewrite (tree_of_correct always m);
  lazymatch goal with
  | |- context [tree_of always m ?arity] =>
    let t := eval vm_compute in (tree_of always m arity) in
    replace (tree_of always m arity) with t by (symmetry; by_evaluation)
  end;
  lazymatch eval red in m with
  | Method _ _ ?code =>
    repeat lazymatch goal with
    | |- context [Method ?p ?v ?body] => name_callee (Method p v body) code
    end
  end;
  simplify.

Lemma compare_eq : forall a b, (comparison_value (a ?= b) =? 0) = (a =? b).
Proof. intros a b. destruct (Z.compare_spec a b); cbn; lia. Qed.

Lemma compare_lt : forall a b, (comparison_value (a ?= b) <? 0) = (a <? b).
Proof. intros a b. destruct (Z.compare_spec a b); cbn; lia. Qed.

Lemma compare_ge : forall a b, (0 <=? comparison_value (a ?= b)) = (b <=? a).
Proof. intros a b. destruct (Z.compare_spec a b); cbn; lia. Qed.

Lemma compare_gt : forall a b, (0 <? comparison_value (a ?= b)) = (b <? a).
Proof. intros a b. destruct (Z.compare_spec a b); cbn; lia. Qed.

(** [return callee(...)] ends as the callee does. *)
Lemma tail_call : forall o,
  match o with
  | Returned _ => Returned (match o with Returned v => v | _ => Undefined end)
  | Thrown message => Thrown message
  | Stuck => Stuck
  end = o.
Proof. now intros []. Qed.

(** [GridFilter.UNCERTAIN], which is [Long.MAX_VALUE]. *)
Definition uncertain : Z := 2 ^ 63 - 1.

(** A filter never throws, and meets the contract unless it is uncertain. *)
Definition filters (contract : outcome -> Prop) (o : outcome) : Prop :=
  exists z, o = Returned (Long z) /\ (z = uncertain \/ contract o).

Lemma filters_uncertain : forall contract, filters contract (Returned (Long uncertain)).
Proof. intros contract. exists uncertain. auto. Qed.

Lemma filters_certain : forall (contract : outcome -> Prop) z,
  contract (Returned (Long z)) -> filters contract (Returned (Long z)).
Proof. intros contract z Hz. exists z. auto. Qed.

Lemma rounds_quotient_long : forall origin n d k, d <> 0 -> bounded (2 ^ 63 - 1) k ->
  nearest_even k (IZR origin + IZR n / IZR d) -> rounds_quotient origin n d (Returned (Long k)).
Proof.
  intros origin n d k Hd%Z.eqb_neq Hk Hnearest. unfold rounds_quotient, bounded in *.
  rewrite Hd. exists k. now replace (Z.abs k <? 2 ^ 63) with true by lia.
Qed.

(** Makes one hypothesis for each element of a list. *)
Ltac each_of H :=
  repeat (apply Forall_cons_iff in H; let Hhead := fresh "Hrange" in destruct H as [Hhead H]);
    clear H.

(** Splits on the test that every excess is zero. In the first goal it holds, and gives a bound on
    each difference. *)
Ltac test_limits :=
  rewrite compare_eq;
  lazymatch goal with
  | |- context [Z.lor ?a ?b =? 0] =>
    let Hlimits := fresh "Hlimits" in
    destruct (Z.eqb_spec (Z.lor a b) 0) as [Hlimits | _]; cbn [negb];
    [ rewrite !wrap64_bounded, !Z.land_lor_distr_l, !Z.lor_eq_0_iff in Hlimits by bound;
      decompose [and] Hlimits; clear Hlimits;
      repeat lazymatch goal with
      | Hzero : Z.land _ _ = 0 |- _ => apply no_excess in Hzero; [| reflexivity]
      end
    | ]
  end.
