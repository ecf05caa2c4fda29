(** Tactics for methods that only test arrays, on top of Stepping.v.

    [run facts]   follows every path, past the calls that a tuple of facts describes. It leaves the
                  guarantee of each path that returns true, and the premises that [lia] cannot show.
    [scan facts]  does so for a loop that tests each index of a range. *)

From Coq Require Import Bool List ZArith Reals Lia.
From Flocq Require Import Raux BinarySingleNaN.
From Plumbline Require Export Jvm.Stepping Trusted.Certificates Checker.Ranges.
From Plumbline Require Import Arith.Integers.
From Plumbline Require Arith.Doubles Jvm.Checked.
Import ListNotations.
Local Open Scope Z_scope.

(** [lia] that knows division by constants. *)
Ltac arithmetic := first [assumption | lia | Z.div_mod_to_equations; lia].

(** * Verdicts *)

Inductive verdict (h : heap) (guarantee : Prop) : postcondition :=
| Refused : verdict h guarantee (Returned (Int 0)) h
| Accepted : guarantee -> verdict h guarantee (Returned (Int 1)) h.

Lemma by_verdict m arguments h guarantee :
  yields m arguments h (verdict h guarantee) -> accepts_only_if m arguments h guarantee.
Proof. intros [result after Hends Hverdict]. destruct Hverdict; [now left | now right]. Qed.

Lemma accepts_weaken (P Q : Prop) m arguments h :
  (P -> Q) -> accepts_only_if m arguments h P -> accepts_only_if m arguments h Q.
Proof. unfold accepts_only_if. tauto. Qed.

Lemma yields_verdict m arguments h guarantee (Q : postcondition) :
  accepts_only_if m arguments h guarantee ->
  Q (Returned (Int 0)) h -> (guarantee -> Q (Returned (Int 1)) h) -> yields m arguments h Q.
Proof. intros [Hreads|[Hreads Hholds]] Hfalse Htrue; eapply reads_yields; eauto. Qed.

(** * Tables of indices *)

(** Between the two positions, the array holds values of [f], which are indices below [bound]. *)
Definition table (zs : list Z) low high (f : Z -> Z) bound :=
  each low high (fun k => int_of zs k = f k /\ 0 <= f k < bound).

Lemma loads_table h a zs low high f bound k (next : value -> Prop) :
  ints_at h a zs -> table zs low high f bound -> 0 <= low <= k /\ k < high <= size zs ->
  (0 <= f k < bound -> next (Int (f k))) -> loads h a k next.
Proof.
  intros Hat Htable Hk Hnext. destruct (Htable k) as [Hentry Hbound]; [lia|].
  apply (loads_int _ _ _ _ _ Hat); [lia|]. rewrite Hentry. auto.
Qed.

(** * Doubles *)

Lemma sign_negative x : sign x < 0 -> (x < 0)%R.
Proof. destruct (Doubles.sign_cases x) as [[]|[[]|[]]]; easy || lia. Qed.

Lemma sign_zero x : sign x = 0 -> x = 0%R.
Proof. destruct (Doubles.sign_cases x) as [[]|[[]|[]]]; easy || lia. Qed.

Lemma sign_positive x : 0 < sign x -> (0 < x)%R.
Proof. destruct (Doubles.sign_cases x) as [[]|[[]|[]]]; easy || lia. Qed.

Lemma sign_not_positive x : sign x <= 0 -> (x <= 0)%R.
Proof. destruct (Doubles.sign_cases x) as [[]|[[]|[]]]; [now left | now right | lia]. Qed.

Lemma all_finite xs : each 0 (size xs) (fun k => finite (double_of xs k)) -> Forall finite xs.
Proof.
  intros Hfinite. rewrite <- (elements_by_index B754_nan xs). apply Forall_map, Forall_forall.
  intros k Hk%in_range. now apply Hfinite.
Qed.

Lemma yields_predicate m original arguments result h (Q : postcondition) : m = original ->
  exact_predicate original arguments result ->
  Forall (fun argument => finite (snd argument)) arguments ->
  Q (Returned (Int result)) h -> yields m (map Double (map snd arguments)) h Q.
Proof.
  intros -> Hcall%Checked.on_finite_arguments Hfinite%(Forall_map snd finite).
  apply yields_execute; [|easy]. revert Hcall. unfold call.
  generalize (execute original (map Double (map snd arguments))). induction Hfinite; cbn; auto.
Qed.

(** * Steps *)

Ltac plain z :=
  lazymatch z with
  | context [wrap32 _] => fail | context [Z.quot _ _] => fail | context [Z.rem _ _] => fail
  | _ => idtac
  end.

(** Java's operations on small numbers that are not negative are those of mathematics. *)
Ltac ordinary :=
  repeat match goal with
  | |- context [wrap32 ?z] => plain z; rewrite (wrap32_small z) by arithmetic
  | |- context [Z.quot ?a ?b] => plain a; rewrite (Z.quot_div_nonneg a b) by arithmetic
  | |- context [Z.rem ?a ?b] => plain a; rewrite (Z.rem_mod_nonneg a b) by arithmetic
  | |- context [2 ^ (?b mod 32)] =>
    let power := eval compute in (2 ^ (b mod 32)) in change (2 ^ (b mod 32)) with power
  end.

Ltac step :=
  straight; ordinary;
  first
  [ match goal with
    | Hat : ints_at ?h ?a ?zs, Htable : table ?zs _ _ _ _ |- loads ?h ?a _ _ =>
      apply (loads_table _ _ _ _ _ _ _ _ _ Hat Htable); [arithmetic | intros ?Hentry]
    end
  | settle ].

(** Goes past a call. The premises of the fact are left first, unless they are plain. *)
Ltac past fact :=
  let premises := eapply fact; try eassumption; try arithmetic in
  lazymatch type of fact with
  | context [accepts_only_if] => eapply yields_verdict; [premises | | intros ?Hholds]
  | _ => eapply reads_yields; [premises |]
  end; returned.

(** Goes past a call of a predicate, given its theorem. That is about another copy of the method. *)
Ltac predicate exact :=
  lazymatch goal with
  | |- yields ?callee ?arguments _ _ =>
    let rec applied fact values :=
      lazymatch values with Double ?x :: ?rest => applied (fact x) rest | [] => fact end in
    let fact := applied exact arguments in
    lazymatch type of fact with
    | exact_predicate ?original ?named ?result =>
      refine (yields_predicate callee original named result _ _ _ fact _ _);
      [vm_cast_no_check (eq_refl original) | cbn [snd] | returned]
    end
  end.

Ltac past_one_of facts callee :=
  lazymatch facts with
  | (?others, ?fact) => first [past_one_of fact callee | past_one_of others callee]
  | _ => lazymatch type of facts with context [callee] => past facts end
  end.

Ltac follow_paths facts :=
  repeat lazymatch goal with
  | |- from ?m ?pc _ _ _ _ =>
    let code := code_in m in lazymatch eval lazy in (is_head code pc) with false => step end
  | |- yields ?callee _ _ _ => past_one_of facts callee
  | |- verdict _ _ (Returned (Int (Z.land 0 1))) _ => exact (Refused _ _)
  | |- verdict _ _ (Returned (Int (Z.land 1 1))) _ => refine (Accepted _ _ _)
  | |- giving _ _ _ _ => refine (conj _ eq_refl); try apply (f_equal (fun z => Returned (Int z)))
  end.

Ltac run facts :=
  intros; lazymatch goal with |- accepts_only_if _ _ _ _ => apply by_verdict | _ => idtac end;
  begin; follow_paths facts.

Ltac scan facts :=
  run facts;
  lazymatch goal with
  | |- from _ _ _ ((?slot, _) :: _) ?h (verdict _ (each ?low ?high ?P)) =>
    loop (fun i => [(slot, Int i)]) (fun _ : Z => h) (fun i => low <= i /\ each low i P)
      (fun i => high - i) low
  end;
  try (f_equal; arithmetic); [split; [lia | apply each_none] |];
  let i := fresh "i" in let IH := fresh "IH" in let Hbefore := fresh "Hbefore" in
  intros i [?Hlow Hbefore] IH; step; follow_paths facts;
  lazymatch goal with
  | |- from _ _ _ _ _ _ =>
    again IH (i + 1); [split; [lia | apply (each_more _ _ _ Hbefore)] | arithmetic]
  | |- each _ _ _ => apply (each_fewer _ _ _ _ Hbefore); arithmetic
  | _ => idtac
  end; clear IH Hbefore; cbv beta.
