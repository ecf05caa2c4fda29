(** Tactics that step through bytecode in the logic of Hoare.v. Every value on the stack and in the
    local variables must show its constructor, as [Int z] does.

    [begin]    turns [yields m ...] or [reads m ...] into [from m 0 ...].
    [advance]  does one straight run, and splits at its test or settles its access to an array.
    [go]       advances until each goal is at a call, the head of a loop or the end, or is a bound
               that [lia] cannot show.
    [calling], [executing]   go past a call, given a fact about the callee.
    [loop], [again]          enter a loop, and go round once more. *)

From Coq Require Import Bool String List ZArith Lia.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Export Trusted.Statements Jvm.Conditions.
From Plumbline Require Import Arith.Integers.
Import ListNotations.
Local Open Scope Z_scope.

(** Otherwise a comparison of [call m] with [execute m] may start by running [m]. *)
Strategy 10 [execute].

(** * Comparisons of doubles, as javac compiles them *)

Lemma dcmp_less a b : dcmp 1 a b < 0 <-> less a b = true.
Proof. unfold dcmp, less. now destruct (Bcompare a b) as [[]|]. Qed.

Lemma dcmp_not_less a b : 0 <= dcmp 1 a b <-> less a b = false.
Proof. unfold dcmp, less. destruct (Bcompare a b) as [[]|]; cbn; split; easy || lia. Qed.

Lemma dcmp_at_most a b : dcmp 1 a b <= 0 <-> at_most a b = true.
Proof.
  unfold dcmp, at_most, less, equal. destruct (Bcompare a b) as [[]|]; cbn; split; easy || lia.
Qed.

Lemma dcmp_not_at_most a b : 0 < dcmp 1 a b <-> at_most a b = false.
Proof. unfold dcmp, at_most, less, equal. now destruct (Bcompare a b) as [[]|]. Qed.

Lemma dcmp_equal a b : dcmp (-1) a b = 0 <-> equal a b = true.
Proof. unfold dcmp, equal. now destruct (Bcompare a b) as [[]|]. Qed.

Lemma dcmp_not_equal a b : dcmp (-1) a b <> 0 <-> equal a b = false.
Proof. unfold dcmp, equal. now destruct (Bcompare a b) as [[]|]. Qed.

Lemma dcmp_swap a b : dcmp (-1) a b = - dcmp 1 b a.
Proof. unfold dcmp. rewrite (Bcompare_swap _ _ a b). now destruct (Bcompare a b) as [[]|]. Qed.

Lemma dcmp_greater a b : 0 < dcmp (-1) a b <-> less b a = true.
Proof. rewrite dcmp_swap, <- dcmp_less. lia. Qed.

Lemma dcmp_not_greater a b : dcmp (-1) a b <= 0 <-> less b a = false.
Proof. rewrite dcmp_swap, <- dcmp_not_less. lia. Qed.

Lemma dcmp_at_least a b : 0 <= dcmp (-1) a b <-> at_most b a = true.
Proof. rewrite dcmp_swap, <- dcmp_at_most. lia. Qed.

Lemma dcmp_not_at_least a b : dcmp (-1) a b < 0 <-> at_most b a = false.
Proof. rewrite dcmp_swap, <- dcmp_not_at_most. lia. Qed.

Lemma flag_clear flag : Z.b2z flag = 0 <-> flag = false.
Proof. now destruct flag. Qed.

Lemma flag_set flag : Z.b2z flag <> 0 <-> flag = true.
Proof. now destruct flag. Qed.

(** Restates the outcome [H] of a test in the words of the source. *)
Ltac restate H :=
  lazymatch type of H with
  | dcmp 1 ?a ?b < 0 => apply (proj1 (dcmp_less a b)) in H
  | 0 <= dcmp 1 ?a ?b => apply (proj1 (dcmp_not_less a b)) in H
  | dcmp 1 ?a ?b <= 0 => apply (proj1 (dcmp_at_most a b)) in H
  | 0 < dcmp 1 ?a ?b => apply (proj1 (dcmp_not_at_most a b)) in H
  | dcmp (-1) ?a ?b = 0 => apply (proj1 (dcmp_equal a b)) in H
  | dcmp (-1) ?a ?b <> 0 => apply (proj1 (dcmp_not_equal a b)) in H
  | 0 < dcmp (-1) ?a ?b => apply (proj1 (dcmp_greater a b)) in H
  | dcmp (-1) ?a ?b <= 0 => apply (proj1 (dcmp_not_greater a b)) in H
  | 0 <= dcmp (-1) ?a ?b => apply (proj1 (dcmp_at_least a b)) in H
  | dcmp (-1) ?a ?b < 0 => apply (proj1 (dcmp_not_at_least a b)) in H
  | Z.b2z ?flag = 0 => apply (proj1 (flag_clear flag)) in H
  | Z.b2z ?flag <> 0 => apply (proj1 (flag_set flag)) in H
  | ?z = ?z => clear H
  | ?z <> ?z => destruct (H eq_refl)
  | 0 = Z.pos _ => discriminate H
  | Z.pos _ = 0 => discriminate H
  | _ => idtac
  end.

(** * Straight runs *)

Ltac code_in m := lazymatch eval hnf in m with Method _ _ ?code => code end.

Ltac evaluated term :=
  eval cbv beta iota zeta delta [obligation onward same_pc is_head relates step lookup N.eqb Pos.eqb
    constant_value apply_unary apply_binary may_throw is_undefined andb] in term.

(** Sums and products that [lia] can bound do not wrap. Inner ones come first. *)
Ltac unwrap :=
  repeat match goal with
  | |- context [wrap32 ?z] =>
    lazymatch z with context [wrap32 _] => fail | _ => rewrite (wrap32_small z) by lia end
  end.

Ltac settle :=
  lazymatch goal with
  | |- branches _ _ _ _ => let Htest := fresh "Htest" in split; intros Htest; restate Htest
  | H : doubles_at ?h ?a _ |- measures ?h ?a _ => apply (measures_doubles _ _ _ _ H)
  | H : ints_at ?h ?a _ |- measures ?h ?a _ => apply (measures_ints _ _ _ _ H)
  | H : doubles_at ?h ?a _ |- loads ?h ?a _ _ => apply (loads_double _ _ _ _ _ H); [try lia|]
  | H : ints_at ?h ?a _ |- loads ?h ?a _ _ => apply (loads_int _ _ _ _ _ H); [try lia|]
  | H : doubles_at ?h ?a _ |- stores ?h ?a _ _ _ => apply (stores_double _ _ _ _ _ _ H); [try lia|]
  | |- calls ?callee ?stack ?h ?after =>
    let count := eval lazy in (length (slots_of callee)) in
    let void := eval lazy in (is_void callee) in
    let arguments := eval cbv [rev firstn app] in (rev (firstn count stack)) in
    let below := eval cbv [skipn] in (skipn count stack) in
    split; change_no_check (yields callee arguments h (after void below))
  | _ => idtac
  end.

Ltac straight :=
  lazymatch goal with
  | |- from ?m ?pc ?stack ?locals ?h ?Q =>
    let code := code_in m in
    let rest := evaluated (fun whole after => obligation whole h after code 0 pc stack locals) in
    let rest := eval cbv beta in (rest m Q) in
    refine (from_obligation m h Q pc stack locals _); change_no_check rest
  end.

Ltac advance := straight; unwrap; settle.

Ltac go :=
  repeat lazymatch goal with
  | |- from ?m ?pc _ _ _ _ =>
    let code := code_in m in
    lazymatch eval lazy in (is_head code pc) with false => advance end
  end.

Ltac begin :=
  lazymatch goal with |- reads _ _ _ _ => apply yields_reads | _ => idtac end;
  lazymatch goal with
  | |- yields ?m ?arguments ?h ?Q =>
    let slots := eval lazy in (slots_of m) in
    let locals := eval cbv [combine] in (combine slots arguments) in
    refine (yields_from m arguments h Q _); change_no_check (from m 0 [] locals h Q)
  end.

(** * Calls *)

(** Goes on in the caller, once the goal shows how the callee ended. *)
Ltac returned :=
  repeat lazymatch goal with
  | |- resume ?m ?pc ?locals ?Q ?void ?below (Returned ?v) ?h =>
    let stack := eval cbv iota in (if void then below else v :: below) in
    change_no_check (from m (S pc) stack locals h Q)
  | |- resume _ _ _ ?Q _ _ (Thrown ?message) ?h => change_no_check (Q (Thrown message) h)
  end.

(** [fact] says what the callee [reads]. Its premises become the first goals. *)
Tactic Notation "calling" uconstr(fact) := eapply reads_yields; [eapply fact | returned].

(** [fact] says what [execute] gives for the callee. *)
Tactic Notation "executing" uconstr(fact) :=
  eapply yields_execute; [eapply fact | try discriminate | returned].

(** Goes past Java's [+] on strings. *)
Ltac joining :=
  lazymatch goal with
  | |- yields (Method _ _ (Step (Push (CObject ?pattern)) _)) ?parts _ _ =>
    apply yields_execute with (Returned (Object pattern parts));
      [reflexivity | discriminate | returned]
  end.

(** * Loops *)

(** The slots that are stored between here and the last jump back to [head]. *)
Fixpoint stored_in_loop (head : nat) (c : code) : list N :=
  match c with
  | End => []
  | Step (Store slot | Increment slot _) rest =>
    if is_head rest head then slot :: stored_in_loop head rest else []
  | Step _ rest | Call _ rest => stored_in_loop head rest
  end.

Fixpoint among (slot : N) (slots : list N) : bool :=
  match slots with
  | [] => false
  | s :: others => if N.eqb s slot then true else among slot others
  end.

Fixpoint without (slots : list N) (locals : frame) : frame :=
  match locals with
  | [] => []
  | (s, v) :: older =>
    if among s slots then without slots older else (s, v) :: without (s :: slots) older
  end.

Fixpoint found_in (more fewer : frame) : Prop :=
  match fewer with
  | [] => True
  | (s, v) :: older =>
    match lookup s more with Some u => u = v /\ found_in more older | None => False end
  end.

Lemma found_included more fewer : found_in more fewer -> included fewer more.
Proof.
  induction fewer as [|[s v] older IH]; intros Hfound slot u; [discriminate|]. cbn in *.
  destruct (lookup s more) eqn:Hmore; [|contradiction]. destruct Hfound as [-> Holder].
  destruct (N.eqb_spec s slot) as [<-|_]; [congruence | now apply IH].
Qed.

(** Leaves an equation for each variable whose two values are not written alike. *)
Ltac compare_locals :=
  apply found_included; cbv beta iota delta [found_in lookup N.eqb Pos.eqb fst snd];
  repeat lazymatch goal with
  | |- ?v = ?v /\ _ => refine (conj eq_refl _)
  | |- _ /\ _ => split; [try (f_equal; lia)|]
  | |- True => exact I
  end.

(** At the head of a loop. For a state [a], [changing a] lists the slots and values of the variables
    that the loop carries, and [memory a] is the heap. The goals are equations that [compare_locals]
    leaves, the invariant at [start], and [forall a, invariant a -> IH -> from ...]. *)
Ltac loop changing memory invariant measure start :=
  lazymatch goal with
  | |- from ?m ?pc [] ?locals _ ?Q =>
    let code := code_in m in
    let slots := eval lazy in (stored_in_loop pc (drop pc code)) in
    let fixed := eval cbv [without among N.eqb Pos.eqb] in (without slots locals) in
    let state := eval cbv beta iota delta [app] in (fun a => changing a ++ fixed) in
    refine (from_fewer m pc [] (state start) _ _ Q _
      ((fun initially body =>
          from_loop state memory invariant measure m pc Q body start initially) _ _));
    [compare_locals | cbv beta ..]
  end.

(** Back at the head, in the state [b]. The goals are as for [loop], then that the measure fell. *)
Ltac again IH b :=
  refine (from_fewer _ _ _ _ _ _ _ _ (IH b _ _)); [compare_locals | ..].
